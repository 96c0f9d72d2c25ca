/** Builds the crate's four WebAssembly modules, each with its bindings, into build/wasm. */

import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cargo, TARGET, targetFolder } from './cargo.ts';
import { digestOfFiles, filesIn } from './files.ts';

export type Mode = 'quick' | 'release';
export type ModuleName = 'page' | 'solver' | 'threads' | 'documents';

const GOALS: Record<ModuleName, 'small' | 'fast'> = {
  page: 'small',
  solver: 'fast',
  threads: 'fast',
  documents: 'small',
};

const WASM_FEATURES = [
  'simd',
  'bulk-memory',
  'nontrapping-float-to-int',
  'sign-ext',
  'mutable-globals',
  'reference-types',
  'multivalue',
];

export function modulesOf(mode: Mode): ModuleName[] {
  return mode === 'quick' ? ['page', 'solver', 'documents'] : ['page', 'solver', 'documents', 'threads'];
}

export function wasmPath(name: ModuleName): string {
  return `build/wasm/${name}/pailfit_bg.wasm`;
}

interface Stamp {
  mode: Mode;
  inputs: string[];
  digest: string;
}

/** Cargo cannot tell: the modules share one output file, so to cargo each change of module is a change. */
function isFresh(stampPath: string, mode: Mode): boolean {
  if (!existsSync(stampPath)) return false;
  const stamp: Stamp = JSON.parse(readFileSync(stampPath, 'utf8'));
  return (
    stamp.mode === mode && stamp.inputs.every(existsSync) && digestOfFiles(stamp.inputs) === stamp.digest
  );
}

/** The files that rustc read, from its dependency list, and those that decide how it was called. */
function inputsOf(outputFolder: string): string[] {
  const rules = readFileSync(join(outputFolder, 'deps/pailfit.d'), 'utf8');
  const sources = [...rules.matchAll(/^([^#\n].*):$/gm)].map((match) => match[1] as string);
  return [...sources, 'Cargo.toml', 'Cargo.lock', 'scripts/build/cargo.ts', 'scripts/build/wasm.ts'];
}

function optimise(name: ModuleName): void {
  const features = name === 'threads' ? [...WASM_FEATURES, 'threads'] : WASM_FEATURES;
  const options = [GOALS[name] === 'small' ? '-Oz' : '-O3', ...features.map((each) => `--enable-${each}`)];
  execFileSync('wasm-opt', [...options, wasmPath(name), '-o', wasmPath(name)], { stdio: 'inherit' });
}

export function buildModule(name: ModuleName, mode: Mode): void {
  const folder = `build/wasm/${name}`;
  const stampPath = join(folder, 'stamp.json');
  if (isFresh(stampPath, mode)) return;
  console.log(`Building the ${name} module (${mode})`);

  const threaded = name === 'threads';
  const profile = mode === 'quick' ? 'wasm-quick' : `wasm-${GOALS[name]}`;
  const options = ['--crate-type', 'cdylib'];
  if (mode === 'quick') options.push('--', `-Copt-level=${GOALS[name] === 'fast' ? 2 : 0}`);
  const sources = filesIn('src');
  const sourcesBefore = digestOfFiles(sources);
  cargo('rustc', { threaded, profile, features: `web-${name}` }, options);

  const outputFolder = join(targetFolder(threaded), TARGET, profile);
  const bindgen = ['--target', 'web', '--omit-default-module-path', '--out-dir', folder];
  if (mode === 'release') bindgen.push('--remove-name-section', '--remove-producers-section');
  rmSync(folder, { recursive: true, force: true });
  execFileSync('wasm-bindgen', [...bindgen, join(outputFolder, 'pailfit.wasm')], { stdio: 'inherit' });
  if (mode === 'release') optimise(name);

  // An edit made during the build may not be in it.
  if (digestOfFiles(filesIn('src')) !== sourcesBefore) return;
  const inputs = inputsOf(outputFolder);
  writeFileSync(stampPath, JSON.stringify({ mode, inputs, digest: digestOfFiles(inputs) } satisfies Stamp));
}

/** Lints the code that only compiles for wasm, and makes sure that `tsc` has bindings to read. */
export function lintModules(): void {
  const features = 'web-page,web-documents,web-threads';
  cargo('clippy', { threaded: true, profile: 'wasm-quick', features }, ['--', '-D', 'warnings']);
  for (const name of modulesOf('quick')) {
    if (!isFresh(`build/wasm/${name}/stamp.json`, 'release')) buildModule(name, 'quick');
  }
}
