/** Serves `#locales/nl` and the like: one language's texts from every area of locales/. */

import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Plugin } from 'esbuild';
import { filesIn } from './files.ts';

export const locales: Plugin = {
  name: 'locales',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^#locales\// }, ({ path }) => ({ path: basename(path), namespace: 'locales' }));
    onLoad({ filter: /./, namespace: 'locales' }, ({ path: language }) => {
      const areas = filesIn('locales').filter((file) => basename(file) === `${language}.json`);
      const texts: unknown = Object.assign(
        {},
        ...areas.map((file) => JSON.parse(readFileSync(file, 'utf8'))),
      );
      return { contents: `export default ${JSON.stringify(texts)}` };
    });
  },
};
