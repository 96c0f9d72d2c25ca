/** The package as a user gets it, made outside the checkout. */

import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';

// Sharing the checkout's target folder saves compiling every dependency again.
export const env = {
  ...process.env,
  CARGO_TARGET_DIR: resolve(process.env.CARGO_TARGET_DIR ?? 'target'),
  NEXT_TELEMETRY_DISABLED: '1',
};

export function run(cwd: string, program: string, ...options: string[]): string {
  return execFileSync(program, options, { cwd, env, encoding: 'utf8', stdio: 'pipe', timeout: 25 * 60_000 });
}

/** A repository of the working tree, so that changes are tested before they are committed. */
export function gitRepository(scratch: string, builtModules: string[] = []): string {
  const folder = join(scratch, 'repository');
  const files = run('.', 'git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
  for (const file of files.filter(existsSync)) cpSync(file, join(folder, file));
  for (const module of builtModules.map((name) => join('build/wasm', name))) {
    cpSync(module, join(folder, module), { recursive: true });
  }
  run(folder, 'git', 'init');
  run(folder, 'git', 'add', '--force', '.');
  run(folder, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.com', 'commit', '-m', 'Test');
  return folder;
}

/** Packs a copy, because packing writes dist/ anew while other tests are reading it. */
export function npmPack(scratch: string): string {
  const folder = gitRepository(scratch, readdirSync('build/wasm'));
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
  return join(scratch, run(folder, 'npm', 'pack', '--silent', '--pack-destination', scratch).trim());
}
