/** Finds the Rust toolchain that scripts/setup.sh prepared for wasm. */

import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';

export const TARGET = 'wasm32-unknown-unknown';

/** Tools that outlive a checkout. */
export const TOOLS = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'pailfit');

interface Toolchain {
  env: NodeJS.ProcessEnv;
  hasPrebuiltStd: boolean;
}

export function findToolchain(): Toolchain {
  for (const folder of [[], [join(TOOLS, 'rust/bin')], ['/usr/bin']]) {
    const PATH = [...folder, process.env.PATH].join(delimiter);
    const { stdout } = spawnSync('rustc', ['--print', 'sysroot'], { env: { ...process.env, PATH } });
    const sysroot = String(stdout).trim();
    if (!existsSync(join(sysroot, 'lib/rustlib/src/rust/library/std'))) continue;
    // Debian's Rust comes without a linker for wasm.
    const isDebian = sysroot === '/usr' && existsSync('/usr/bin/wasm-ld-22');
    return {
      env: isDebian ? { PATH, CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: 'wasm-ld-22' } : { PATH },
      hasPrebuiltStd: existsSync(join(sysroot, 'lib/rustlib', TARGET)),
    };
  }
  throw new Error('No Rust toolchain here has the source of std. `scripts/setup.sh wasm` installs one.');
}
