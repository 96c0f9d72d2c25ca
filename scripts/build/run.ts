import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';

/** Runs a program to its end and returns its standard output. Its errors go straight to the terminal. */
export async function run(program: string, options: string[], env: NodeJS.ProcessEnv = {}): Promise<string> {
  const child = spawn(program, options, {
    stdio: ['ignore', 'pipe', 'inherit'],
    env: { ...process.env, ...env },
  });
  const [output, [status]] = await Promise.all([text(child.stdout), once(child, 'close')]);
  if (status !== 0) throw new Error(`${program} failed`);
  return output;
}
