/** Builds the crate's four WebAssembly modules, each with its bindings, into build/wasm. */

import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { findBindgen } from './bindgen.ts';
import { clippy, compile, seedFolder } from './cargo.ts';
import { digestOfFiles, filesIn } from './files.ts';

export type Mode = 'quick' | 'release';
export type ModuleName = 'page' | 'solver' | 'threads' | 'documents';

/** The optimisation of the crate itself. Its dependencies follow the profile, so modules share them. */
const OPT_LEVELS: Record<ModuleName, Record<Mode, string>> = {
  page: { quick: '0', release: 'z' },
  solver: { quick: '2', release: '3' },
  threads: { quick: '2', release: '3' },
  documents: { quick: '0', release: 'z' },
};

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
  const profile = mode === 'quick' ? 'wasm' : 'wasm-release';
  const folder = name === 'documents' ? 'web-documents' : 'web';
  const build = { folder, threaded: name === 'threads', profile, features: `web-${name}` } as const;
  const { wasm, sources } = await compile(build, [`-Copt-level=${OPT_LEVELS[name][mode]}`]);
  rmSync(`build/wasm/${name}`, { recursive: true, force: true });
  cpSync(wasm, `build/wasm/${name}/pailfit.wasm`);
  const inputs = [...sources, ...RECIPE];
  return editable() === before ? { mode, inputs, digest: digestOfFiles(inputs) } : undefined;
}

/**
 * The page comes first, since its dependencies are those of all modules. Then the documents, which take as long
 * as the rest together, compile beside them. Meanwhile the bindings generator compiles, and then runs.
 */
export async function buildModules(mode: Mode, names = modulesOf(mode)): Promise<void> {
  const stale = names.filter((name) => !isFresh(name, mode));
  if (stale.length === 0) return;
  const bindgen = findBindgen(mode === 'quick');
  const build = async (name: ModuleName, after?: Promise<unknown>): Promise<Stamp | undefined> => {
    await after;
    return stale.includes(name) ? compileModule(name, mode) : undefined;
  };
  const page = build('page');
  const seeded = page.then(() => seedFolder('web-documents', 'web'));
  const solver = build('solver', seeded);
  const compiled = { page, solver, threads: build('threads', solver), documents: build('documents', seeded) };
  const finish = async (name: ModuleName): Promise<void> => {
    const [stamp, tool] = await Promise.all([compiled[name], bindgen]);
    await tool(`build/wasm/${name}/pailfit.wasm`, `build/wasm/${name}`, mode === 'release');
    if (stamp) writeFileSync(stampPath(name), JSON.stringify(stamp));
  };
  await Promise.all([...Object.values(compiled), ...stale.map(finish)]);
}

/** Lints the code that only compiles for wasm, and makes sure that `tsc` has bindings to read. */
export async function lintModules(): Promise<void> {
  const features = 'web-page,web-documents,web-threads';
  await clippy({ folder: 'web', threaded: true, profile: 'wasm-release', features });
  await buildModules(
    'quick',
    modulesOf('quick').filter((name) => !isFresh(name, 'release')),
  );
}
