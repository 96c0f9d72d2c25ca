/** Writes the npm package's type declarations, with the shape of an answer taken from Rust. */

import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

const TYPES = 'build/types';
const EMITTED = 'build/declarations';

/** The declaration of `root` in the page module's bindings, and of all that it refers to. */
function declarationsFor(root: string): string {
  const bindings = readFileSync('build/wasm/page/pailfit.d.ts', 'utf8');
  const matches = bindings.matchAll(/^export (?:interface (\w+)[\s\S]*?^\}|type (\w+) .*;)$/gm);
  const declarations = new Map([...matches].map((match) => [match[1] ?? match[2], match[0]]));
  const needed = new Set([root]);
  for (const name of needed) {
    const code = declarations.get(name)?.replace(/\/\*[\s\S]*?\*\//g, '') ?? '';
    for (const word of code.match(/\w+/g) ?? []) if (declarations.has(word)) needed.add(word);
  }
  return `${[...needed].map((name) => declarations.get(name)).join('\n\n')}\n`;
}

export function writeTypes(): void {
  const emit = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--rootDir', '.'];
  execFileSync('tsc', [...emit, '--outDir', EMITTED], { stdio: 'inherit' });
  rmSync(TYPES, { recursive: true, force: true });
  mkdirSync(TYPES);
  const api = readFileSync(`${EMITTED}/www/package/api.d.ts`, 'utf8');
  writeFileSync(
    `${TYPES}/api.d.ts`,
    api.replace('#wasm/page', './answer.js').replaceAll('#conditions', './conditions.js'),
  );
  cpSync('build/conditions.ts', `${TYPES}/conditions.d.ts`);
  writeFileSync(`${TYPES}/answer.d.ts`, declarationsFor('AnswerRecord'));
  cpSync('www/package/element.d.ts', `${TYPES}/element.d.ts`);
}
