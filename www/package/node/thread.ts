import { Worker } from 'node:worker_threads';

/** From source and not from a file, which a server's bundler would move or leave behind. */
export function startThread(source: string): Worker {
  // The program's own flags, such as `--input-type` or a loader, are not meant for this script.
  return new Worker(source, { eval: true, execArgv: [], name: 'pailfit' });
}
