/**
 * The build puts this in place of wasm-bindgen-rayon's own `startWorkers`, which never notices a thread
 * that fails and has no way to pass on what a thread posts.
 */

import type { Report } from './messages.ts';
import { report, reportFailure } from './serve.ts';
import { trusted } from './trusted.ts';

export interface ThreadStart {
  module: WebAssembly.Module;
  memory: WebAssembly.Memory;
  receiver: number;
}

interface PoolBuilder {
  numThreads(): number;
  receiver(): number;
  build(): void;
}

/** Firefox collects a worker that nothing refers to, even while it runs. */
const threads: Worker[] = [];

function startThread(start: ThreadStart): Promise<void> {
  return new Promise((resolve) => {
    const thread = new Worker(trusted(location.href), { type: 'module', name: 'pailfit thread' });
    threads.push(thread);
    thread.onmessage = ({ data }: MessageEvent<Report>) => (data === 'ready' ? resolve() : report(data));
    thread.onerror = (event) => {
      event.preventDefault();
      reportFailure(event.message ?? 'a thread could not start');
    };
    thread.postMessage(start);
  });
}

export async function startWorkers(
  module: WebAssembly.Module,
  memory: WebAssembly.Memory,
  builder: PoolBuilder,
): Promise<void> {
  const start = { module, memory, receiver: builder.receiver() };
  await Promise.all(Array.from({ length: builder.numThreads() }, () => startThread(start)));
  builder.build();
}
