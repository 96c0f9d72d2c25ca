/** Runs cargo for the wasm32 target. */

import { cpSync, existsSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './run.ts';
import { findToolchain, TARGET } from './toolchain.ts';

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

/** Cargo locks its folder, and the last step of a module takes one core. So a second folder keeps two cores busy. */
type Folder = 'web' | 'web-documents';

const pathOf = (folder: Folder): string => join(process.env.CARGO_TARGET_DIR ?? 'target', folder);

/** Starts a folder as a copy of another, so that what they have in common is compiled once. */
export function seedFolder(folder: Folder, from: Folder): void {
  if (existsSync(pathOf(folder)) || !existsSync(pathOf(from))) return;
  // Under another name until it is whole, since cargo would trust half a file.
  const partial = `${pathOf(folder)}.partial`;
  cpSync(pathOf(from), partial, { recursive: true, preserveTimestamps: true });
  renameSync(partial, pathOf(folder));
}

export interface Build {
  folder: Folder;
  threaded: boolean;
  profile: 'wasm' | 'wasm-release';
  features: string;
}

function rustFlags({ threaded, profile }: Build): string[] {
  const flags = threaded
    ? [
        '-Ctarget-feature=+simd128,+atomics,+bulk-memory',
        ...THREAD_LINK_ARGUMENTS.map((argument) => `-Clink-arg=${argument}`),
      ]
    : ['-Ctarget-feature=+simd128'];
  // A release keeps the message of a panic but not its place, which costs bytes and names the builder's folders.
  return profile === 'wasm' ? flags : [...flags, '-Zlocation-detail=none'];
}

function cargo(command: 'rustc' | 'clippy', build: Build, options: string[]): Promise<string> {
  const { env, hasPrebuiltStd } = findToolchain();
  // Threads need a std with atomics, but only to link.
  const buildsStd = !hasPrebuiltStd || (build.threaded && command === 'rustc');
  const common = [
    ...['--locked', '--package=pailfit', '--lib', '--no-default-features', '--features', build.features],
    ...['--target', TARGET, '--target-dir', pathOf(build.folder)],
    ...['--profile', build.profile],
    // No features: wasm has no use for backtraces, whose libraries take a while to compile.
    ...(buildsStd ? ['-Zbuild-std=std,panic_abort', '-Zbuild-std-features='] : []),
  ];
  // `cargo clippy` would prefer rustup's copy to the one first on PATH.
  return run(command === 'clippy' ? 'cargo-clippy' : 'cargo', [command, ...common, ...options], {
    ...env,
    RUSTC_BOOTSTRAP: '1',
    RUSTFLAGS: rustFlags(build).join(' '),
    CARGO_BUILD_DEP_INFO_BASEDIR: '.',
  });
}

export async function clippy(build: Build): Promise<void> {
  await cargo('clippy', build, ['--', '-D', 'warnings']);
}

/** Returns the module and the files that it was made from. The next build overwrites the module. */
export async function compile(build: Build, flags: string[]): Promise<{ wasm: string; sources: string[] }> {
  const options = ['--crate-type', 'cdylib', '--message-format=json-render-diagnostics', '--', ...flags];
  const messages = (await cargo('rustc', build, options)).trim().split('\n');
  const wasm = messages
    .flatMap((line): string[] => JSON.parse(line).filenames ?? [])
    .find((path) => path.endsWith('pailfit.wasm'));
  if (!wasm) throw new Error('cargo reported no wasm module');
  // Cargo documents this file: one rule in the syntax of make, beside the artefact.
  const rule = readFileSync(wasm.replace(/wasm$/, 'd'), 'utf8').trim();
  const [, ...sources] = rule.split(/(?<!\\) /).map((path) => path.replaceAll('\\ ', ' '));
  return { wasm, sources };
}
