/** The steps of the build that the Makefile and Trunk's hooks call. */

import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { BUNDLE, bundle } from './bundle.ts';
import { writeDefinitions } from './definitions.ts';
import { finishSite } from './finish.ts';
import { writePackage } from './package.ts';
import { buildModules, lintModules, type Mode } from './wasm.ts';

async function compile(mode: Mode): Promise<void> {
  await buildModules(mode);
  await writeDefinitions();
  await bundle(mode);
}

/** Lays out dist/ as Trunk would, for machines without it. */
async function buildWithoutTrunk(mode: Mode): Promise<void> {
  await compile(mode);
  rmSync('dist', { recursive: true, force: true });
  for (const folder of ['www/public', BUNDLE]) cpSync(folder, 'dist', { recursive: true });
  writeFileSync('dist/index.html', readFileSync('index.html', 'utf8').replace(/<link data-trunk.*>/g, ''));
  await finishSite('dist');
}

const STEPS: Record<string, () => void | Promise<void>> = {
  'trunk-before': () => compile('release').then(() => cpSync('index.html', 'build/index.html')),
  'trunk-after': () => finishSite(process.env.TRUNK_STAGING_DIR ?? 'dist'),
  dist: () => buildWithoutTrunk('release'),
  serve: () =>
    buildWithoutTrunk('release').then(async () => (await import('./serve.ts')).serveWithoutTrunk()),
  quick: () => buildWithoutTrunk('quick'),
  package: () => buildWithoutTrunk('release').then(writePackage),
  lint: () => lintModules().then(writeDefinitions),
};

try {
  const step = STEPS[process.argv[2] ?? ''];
  if (!step) throw new Error(`Name one of these steps: ${Object.keys(STEPS).join(', ')}`);
  await step();
} catch (error) {
  // The tool that failed has already said why; a stack trace would only push that off the screen.
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
