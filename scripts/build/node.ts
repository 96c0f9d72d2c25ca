/** Bundles the API for Node as one script with the wasm inside, so that a server's bundler cannot lose a file. */

import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { brotliCompressSync, constants } from 'node:zlib';
import { build, type Format, type Plugin } from 'esbuild';
import { atlasFiles, bindings, generated } from './bundle.ts';
import { wasmPath } from './wasm.ts';

const nodeHost: Plugin = {
  name: 'host',
  setup({ onResolve }) {
    onResolve({ filter: /\/host\.ts$/ }, () => ({ path: resolve('www/package/node/host.ts') }));
  },
};

async function script(name: string, format: Format, plugins: Plugin[]): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [`www/package/node/${name}.ts`],
    bundle: true,
    platform: 'node',
    target: 'node20',
    format,
    write: false,
    logLevel: 'warning',
    plugins: [bindings, ...plugins],
  });
  return outputFiles.map(({ text }) => text).join('');
}

function packed(content: Buffer | string): string {
  return brotliCompressSync(content, { params: { [constants.BROTLI_PARAM_QUALITY]: 6 } }).toString('base64');
}

export async function bundleForNode(): Promise<string> {
  const atlases = atlasFiles();
  const files = [
    ...(['page', 'documents', 'solver'] as const).map((name) => ({
      name,
      content: readFileSync(wasmPath(name)),
    })),
    { name: 'solver-thread', content: await script('solver-thread', 'cjs', []) },
    ...atlases,
  ];
  const embedded = Object.fromEntries(files.map(({ name, content }) => [name, packed(content)]));
  const assets = `
    export const pageWasm = 'page', documentsWasm = 'documents';
    export const plainSolver = { wasm: 'solver', worker: 'solver-thread' }, threadedSolver = undefined;
    export const atlases = new Map(${JSON.stringify(atlases.map(({ name }) => [name, name]))});`;
  const engine = await script('engine-thread', 'cjs', [
    nodeHost,
    generated('#assets', assets),
    generated('#embedded', `export const embedded = ${JSON.stringify(embedded)};`),
  ]);
  return script('main', 'esm', [
    generated('#engine-source', `export const engineSource = ${JSON.stringify(engine)};`),
  ]);
}
