/** Bundles the TypeScript, and gathers it with the wasm and the atlas in one flat folder. */

import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import { digest, filesIn } from './files.ts';
import { type Mode, type ModuleName, modulesOf, wasmPath } from './wasm.ts';

export const BUNDLE = 'build/bundle';

/** These keep their names. Every other file is named by its content, so two releases never mix. */
const ENTRIES = {
  'pail-fit': 'www/pail-fit.ts',
  api: 'www/package/api.ts',
  site: 'www/site/main.ts',
  frame: 'www/site/frame.ts',
};

export const bindings: Plugin = {
  name: 'wasm bindings',
  setup({ onResolve }) {
    onResolve({ filter: /^#wasm\// }, ({ path }) => ({
      path: resolve('build', path.slice(1), 'pailfit.js'),
    }));
    onResolve({ filter: /workerHelpers/ }, () => ({ path: resolve('www/workers/start-threads.ts') }));
  },
};

/**
 * esbuild makes a chunk for each set of panels that share a file: some twenty small requests before the first
 * answer. If every panel imports the whole element, which has loaded by then anyway, they are one.
 */
const elementInOneChunk: Plugin = {
  name: 'element in one chunk',
  setup({ onLoad }) {
    onLoad({ filter: /www[\\/](features|ui)[\\/].*\.ts$/ }, ({ path }) => {
      const code = readFileSync(path, 'utf8');
      // What loads on demand has a default export.
      const entry = /^export default /m.test(code)
        ? `import ${JSON.stringify(resolve(ENTRIES['pail-fit']))};`
        : '';
      return { contents: entry + code, loader: 'ts' };
    });
  },
};

/** esbuild would also export each key by its name, which is larger, and which Vite 7 refuses to build. */
const localesAsOneExport: Plugin = {
  name: 'locales as one export',
  setup({ onLoad }) {
    onLoad({ filter: /locales[\\/]\w+\.json$/ }, ({ path }) => ({
      contents: `export default ${readFileSync(path, 'utf8')}`,
    }));
  },
};

function commonOptions(mode: Mode): BuildOptions {
  return {
    bundle: true,
    format: 'esm',
    target: ['es2022', 'safari16.4'],
    charset: 'utf8',
    minify: mode === 'release',
    logLevel: 'warning',
    plugins: [bindings],
  };
}

/** Writes an asset. Returns code for its address, in the form that customers' bundlers recognise. */
function emit(name: string, extension: string, content: Uint8Array): string {
  const file = `${name}-${digest(content)}.${extension}`;
  writeFileSync(join(BUNDLE, file), content);
  // Or Vite turns a small file into a `data:` address, which a strict policy blocks.
  const query = extension === 'wasm' ? '' : '?no-inline';
  return `new URL('./${file}${query}', import.meta.url).href`;
}

/** A worker is one file without imports, so that it can be copied and started from anywhere. */
async function emitWorker(name: string, mode: Mode): Promise<string> {
  const entryPoints = [`www/workers/${name}.ts`];
  const [output] = (await build({ ...commonOptions(mode), entryPoints, write: false })).outputFiles ?? [];
  if (!output) throw new Error(`esbuild wrote nothing for the ${name} worker`);
  return emit(`${name}-worker`, 'js', output.contents);
}

export function atlasFiles(): { name: string; content: Buffer }[] {
  return filesIn('atlas')
    .filter((path) => path.endsWith('.bin'))
    .map((path) => ({ name: basename(path, '.bin'), content: readFileSync(path) }));
}

/** A module that exists only in the build. */
export function generated(name: string, contents: string): Plugin {
  return {
    name,
    setup({ onResolve, onLoad }) {
      onResolve({ filter: new RegExp(`^${name}$`) }, ({ path }) => ({ path, namespace: name }));
      onLoad({ filter: /./, namespace: name }, () => ({ contents }));
    },
  };
}

/** The source of `#assets`, which www/engine/assets.d.ts describes. */
async function emitAssets(mode: Mode): Promise<string> {
  const wasm = (name: ModuleName): string => emit(name, 'wasm', readFileSync(wasmPath(name)));
  const solver = async (name: ModuleName, worker: string): Promise<string> =>
    modulesOf(mode).includes(name)
      ? `{ wasm: ${wasm(name)}, worker: ${await emitWorker(worker, mode)} }`
      : 'undefined';
  const atlases = atlasFiles().map(
    ({ name, content }) => `['${name}', ${emit(`atlas-${name}`, 'bin', content)}]`,
  );
  return `
    export const pageWasm = ${wasm('page')};
    export const documentsWasm = ${wasm('documents')};
    export const listsWorker = ${await emitWorker('lists', mode)};
    export const certificateWorker = ${await emitWorker('certificate', mode)};
    export const plainSolver = ${await solver('solver', 'plain')};
    export const threadedSolver = ${await solver('threads', 'threads')};
    export const atlases = new Map([${atlases.join(', ')}]);`;
}

export async function bundle(mode: Mode): Promise<void> {
  rmSync(BUNDLE, { recursive: true, force: true });
  mkdirSync(BUNDLE, { recursive: true });
  const assets = generated('#assets', await emitAssets(mode));
  await build({
    ...commonOptions(mode),
    entryPoints: ENTRIES,
    splitting: true,
    // www/element/site-address.ts knows an unbundled script by this name.
    chunkNames: 'pailfit-[name]-[hash]',
    outdir: BUNDLE,
    plugins: [bindings, assets, elementInOneChunk, localesAsOneExport],
  });
}
