/** Writes what the npm package holds beside dist/. package.json's `exports` chooses among the entries. */

import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { elementManifest } from './element-contract.ts';
import { bundleForNode } from './node.ts';
import { writeTypes } from './types.ts';

const PACKAGE = 'build/package';

export async function writePackage(): Promise<void> {
  const files = {
    'node.js': await bundleForNode(),
    // A server renders the tag alone. The browser's copy of the import then brings it to life.
    'element-on-server.js': 'export {};\n',
    // Up to version 7, Vite's dev server moves a package's scripts away from their wasm, but not those of this ending.
    'api.jsx': "export * from '../../dist/api.js';\n",
    'element.jsx': "import '../../dist/pail-fit.js';\n",
    'custom-elements.json': `${JSON.stringify(await elementManifest(), null, 2)}\n`,
  };
  rmSync(PACKAGE, { recursive: true, force: true });
  mkdirSync(PACKAGE);
  for (const [name, content] of Object.entries(files)) writeFileSync(`${PACKAGE}/${name}`, content);
  await writeTypes();
}
