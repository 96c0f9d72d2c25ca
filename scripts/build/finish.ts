/** The last step on a laid-out site: marks its pages with the release, and writes the service worker. */

import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { NAMED_BY_CONTENT } from '../../www/workers/file-names.ts';
import { digest } from './files.ts';

const SERVICE_WORKER = 'sw.js';
const ROOTS = ['index.html', 'frame.html', 'api.js'];

/** Adds `entry` and all that it imports before it can run. */
function addImports(folder: string, entry: string, found: Set<string>): void {
  if (found.has(entry)) return;
  found.add(entry);
  const code = readFileSync(join(folder, entry), 'utf8');
  for (const [, name] of code.matchAll(/(?:from|import) ?"\.\/([\w-]+\.js)"/g)) {
    addImports(folder, name as string, found);
  }
}

/** Without these, the browser learns of each file only from the one before it. */
function preloads(folder: string, html: string, names: string[]): string[] {
  const scripts = new Set<string>();
  for (const [, entry] of html.matchAll(/<script type="module" src="(.+?)"/g)) {
    addImports(folder, entry as string, scripts);
  }
  const chunks = [...scripts].filter((name) => name.startsWith('pailfit-chunk-'));
  const wasm = names.filter((name) => /^page-\w+\.wasm$/.test(name));
  return [
    ...chunks.map((name) => `<link rel="modulepreload" href="${name}" />`),
    ...wasm.map((name) => `<link rel="preload" href="${name}" as="fetch" crossorigin />`),
  ];
}

/**
 * The pages, the entries and every file that they name, directly or not. What else lies in the folder may be
 * for the host, like `_headers`, and then is never served.
 */
function filesOfApp(folder: string): string[] {
  const others = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name !== SERVICE_WORKER)
    .map(({ name }) => name);
  const found = new Set(ROOTS);
  for (const name of found) {
    if (!/\.(html|js|css|webmanifest)$/.test(name)) continue;
    const text = readFileSync(join(folder, name), 'utf8');
    // A script names only what the build named by its content.
    const candidates = name.endsWith('.js') ? others.filter((other) => NAMED_BY_CONTENT.test(other)) : others;
    for (const other of candidates) if (other.includes('.') && text.includes(other)) found.add(other);
  }
  return [...found].sort();
}

export async function finishSite(folder: string): Promise<void> {
  const names = filesOfApp(folder);
  const read = (name: string): Buffer => readFileSync(join(folder, name));
  const version = digest(
    readFileSync('www/workers/service.ts'),
    ...names.flatMap((name) => [name, read(name)]),
  );

  for (const name of names.filter((each) => each.endsWith('.html'))) {
    const html = String(read(name)).replace(
      /^\s*(<meta name="pailfit-release"|<link rel="\w*preload").*\n/gm,
      '',
    );
    const tags = [`<meta name="pailfit-release" content="${version}" />`, ...preloads(folder, html, names)];
    const lines = tags.map((tag) => `\n    ${tag}`).join('');
    writeFileSync(join(folder, name), html.replace(/\s*<\/head>/, `${lines}\n  </head>`));
  }

  const integrity = (name: string): string =>
    `sha256-${createHash('sha256').update(read(name)).digest('base64')}`;
  const files = Object.fromEntries(names.map((name) => [name, integrity(name)]));
  await build({
    entryPoints: ['www/workers/service.ts'],
    outfile: join(folder, SERVICE_WORKER),
    bundle: true,
    minify: true,
    target: 'es2022',
    define: { RELEASE: JSON.stringify({ version, files }) },
  });
}
