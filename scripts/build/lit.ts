/** Lit notes its version and some decorator state in globals. A widget must leave its host's alone. */

import { readFileSync } from 'node:fs';
import type { Plugin } from 'esbuild';

/** tests/browser/widget.spec.ts notices if a release of Lit changes these. */
const GLOBAL_WRITES = [
  /\(\w+\.\w+Versions\?\?=\[\]\)\.push\("[\d.]+"\)/g,
  // Only standard decorators need these, and tsconfig.json chooses the experimental kind.
  /Symbol\.metadata\?\?=Symbol\("metadata"\),\w+\.litPropertyMetadata\?\?=new WeakMap/g,
  /(?<=[= ])litPropertyMetadata\.get\(\w+\)/g,
];

export const litWithoutGlobals: Plugin = {
  name: 'Lit without globals',
  setup({ onLoad }) {
    onLoad({ filter: /node_modules.*(lit-html|lit-element|reactive-element)\.js$/ }, ({ path }) => ({
      contents: GLOBAL_WRITES.reduce(
        (code, write) => code.replace(write, 'void 0'),
        readFileSync(path, 'utf8'),
      ),
    }));
  },
};
