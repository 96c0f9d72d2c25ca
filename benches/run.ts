/** Runs every benchmark, or with `make bench ONLY=word` those whose path has the word. A miss stops no other. */

import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { basename } from 'node:path';

const sources = (folder: string, extension: string): string[] =>
  readdirSync(folder)
    .filter((name) => name.endsWith(extension))
    .map((name) => `${folder}/${name}`)
    .sort();

function passes(path: string): boolean {
  console.log(`\n== ${path}`);
  const { status } = path.endsWith('.rs')
    ? spawnSync('cargo', ['bench', '--locked', '--bench', basename(path, '.rs')], { stdio: 'inherit' })
    : spawnSync('tsx', [path], { stdio: 'inherit' });
  return status === 0;
}

const all = [...sources('benches', '.rs'), ...sources('benches/browser', '.ts')];
const chosen = all.filter((path) => path.includes(process.env.ONLY ?? ''));
const failed = chosen.filter((path) => !passes(path));
if (chosen.length === 0) console.error(`No benchmark matches. There are: ${all.join(', ')}`);
if (failed.length > 0) console.error(`\nMissed a target or failed: ${failed.join(', ')}`);
process.exitCode = chosen.length === 0 || failed.length > 0 ? 1 : 0;
