/** Builds the crate's four WebAssembly modules, each with its bindings, into build/wasm. */

import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Bindgen, findBindgen } from './bindgen.ts';
import { clippy, compile } from './cargo.ts';
import { digestOfFiles, filesIn } from './files.ts';
import { run } from './run.ts';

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

/** Besides the sources, these decide what a module holds. */
const RECIPE = [
  'Cargo.toml',
  'Cargo.lock',
  ...['bindgen', 'cargo', 'wasm'].map((name) => `scripts/build/${name}.ts`),
];

interface Stamp {
  mode: Mode;
  inputs: string[];
  digest: string;
}

const stampPath = (name: ModuleName): string => `build/wasm/${name}/stamp.json`;

/** Cargo cannot tell: the modules share one output file, so to cargo each change of module is a change. */
function isFresh(name: ModuleName, mode: Mode): boolean {
  if (!existsSync(stampPath(name))) return false;
  const stamp: Stamp = JSON.parse(readFileSync(stampPath(name), 'utf8'));
  return (
    stamp.mode === mode && stamp.inputs.every(existsSync) && digestOfFiles(stamp.inputs) === stamp.digest
  );
}

/** Returns the stamp to write once the module is finished, or none if an edit made meanwhile may be missing. */
async function compileModule(name: ModuleName, mode: Mode): Promise<Stamp | undefined> {
  console.log(`Building the ${name} module (${mode})`);
  const editable = (): string => digestOfFiles(['src', 'locales'].flatMap(filesIn));
  const before = editable();
  const { wasm, sources } = await compile(
    {
      threaded: name === 'threads',
      tuning: mode === 'quick' ? 'quick' : GOALS[name],
      features: `web-${name}`,
    },
    mode === 'quick' ? [`-Copt-level=${GOALS[name] === 'fast' ? 2 : 0}`] : [],
  );
  rmSync(`build/wasm/${name}`, { recursive: true, force: true });
  cpSync(wasm, `build/wasm/${name}/pailfit.wasm`);
  const inputs = [...sources, ...RECIPE];
  return editable() === before ? { mode, inputs, digest: digestOfFiles(inputs) } : undefined;
}

async function finishModule(name: ModuleName, mode: Mode, bindgen: Bindgen): Promise<void> {
  const folder = `build/wasm/${name}`;
  await bindgen(join(folder, 'pailfit.wasm'), folder, mode === 'release');
  if (mode === 'quick') return;
  const features = name === 'threads' ? [...WASM_FEATURES, 'threads'] : WASM_FEATURES;
  const options = [GOALS[name] === 'small' ? '-Oz' : '-O3', ...features.map((each) => `--enable-${each}`)];
  await run('wasm-opt', [...options, wasmPath(name), '-o', wasmPath(name)]);
}

/** Cargo compiles one module at a time, mostly on one core, while the others finish those before it. */
export async function buildModules(mode: Mode, names = modulesOf(mode)): Promise<void> {
  const stale = names.filter((name) => !isFresh(name, mode));
  if (stale.length === 0) return;
  const bindgen = findBindgen();
  let compiled: Promise<Stamp | undefined> = Promise.resolve(undefined);
  await Promise.all(
    stale.map(async (name) => {
      compiled = compiled.then(() => compileModule(name, mode));
      const [stamp, tool] = await Promise.all([compiled, bindgen]);
      await finishModule(name, mode, tool);
      if (stamp) writeFileSync(stampPath(name), JSON.stringify(stamp));
    }),
  );
}

/** Lints the code that only compiles for wasm, and makes sure that `tsc` has bindings to read. */
export async function lintModules(): Promise<void> {
  await clippy({ threaded: true, tuning: 'quick', features: 'web-page,web-documents,web-threads' });
  await buildModules(
    'quick',
    modulesOf('quick').filter((name) => !isFresh(name, 'release')),
  );
}
