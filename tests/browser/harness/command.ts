import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { test } from './index.ts';
import { env, run } from './packed.ts';

/** What `pailfit --json` prints. It is built as for the Rust tests, which `make test` has already done. */
export function commandLine(...flags: string[]) {
  test.setTimeout(30 * 60_000);
  run(
    '.',
    'cargo',
    'test',
    '--locked',
    '--workspace',
    '--all-features',
    '--no-run',
    '--test',
    'command_line',
  );
  const program = join(env.CARGO_TARGET_DIR, 'debug/pailfit');
  return JSON.parse(execFileSync(program, [...flags, '--json'], { encoding: 'utf8', stdio: 'pipe' }));
}
