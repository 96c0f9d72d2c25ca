/** Runs cargo for the wasm32 target, with whichever toolchain scripts/setup.sh gave the source of std. */

import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export const TARGET = 'wasm32-unknown-unknown';

/** iOS refuses a shared memory with a higher limit. */
const MAX_SHARED_MEMORY = 256 * 1024 * 1024;

const THREAD_LINK_ARGUMENTS = [
  '--shared-memory',
  '--import-memory',
  `--max-memory=${MAX_SHARED_MEMORY}`,
  ...['__wasm_init_tls', '__tls_size', '__tls_align', '__tls_base', '__heap_base'].map(
    (symbol) => `--export=${symbol}`,
  ),
];

function targetFlags(threaded: boolean): string {
  if (!threaded) return '-Ctarget-feature=+simd128';
  const linking = THREAD_LINK_ARGUMENTS.map((argument) => `-Clink-arg=${argument}`);
  return ['-Ctarget-feature=+simd128,+atomics,+bulk-memory', ...linking].join(' ');
}

/** Other flags mean another standard library, so each set keeps its own folder. */
export function targetFolder(threaded: boolean): string {
  return join(process.env.CARGO_TARGET_DIR ?? 'target', threaded ? 'wasm-threads' : 'wasm');
}

function toolchainEnvironment(): NodeJS.ProcessEnv {
  const sysroot = execFileSync('rustc', ['--print', 'sysroot'], { encoding: 'utf8' }).trim();
  if (sysroot !== '/usr' && existsSync(join(sysroot, 'lib/rustlib/src/rust/library/std'))) return {};
  const debian = { PATH: `/usr/bin${delimiter}${process.env.PATH}` };
  if (!existsSync('/usr/bin/wasm-ld-22')) return debian;
  return { ...debian, CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: 'wasm-ld-22' };
}

export interface Build {
  threaded: boolean;
  profile: string;
  features: string;
}

export function cargo(command: 'rustc' | 'clippy', build: Build, options: string[]): void {
  const { threaded, profile, features } = build;
  // A release keeps the message of a panic but not its place, which costs bytes and names the builder's folders.
  const flags = targetFlags(threaded) + (profile === 'wasm-quick' ? '' : ' -Zlocation-detail=none');
  const common = ['--lib', '--no-default-features', '--target', TARGET, '-Zbuild-std=std,panic_abort'];
  common.push('--target-dir', targetFolder(threaded), '--profile', profile, '--features', features);
  // `cargo clippy` would prefer rustup's copy to the one first on PATH.
  const program = command === 'clippy' ? 'cargo-clippy' : 'cargo';
  execFileSync(program, [command, ...common, ...options], {
    stdio: 'inherit',
    env: { ...process.env, ...toolchainEnvironment(), RUSTC_BOOTSTRAP: '1', RUSTFLAGS: flags },
  });
}
