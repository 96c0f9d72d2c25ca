/** Writes the npm package's type declarations, with the shape of an answer taken from Rust. */

import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { attributeDeclarations } from './element-contract.ts';
import type { ModuleName } from './wasm.ts';

const TYPES = 'build/types';
const EMITTED = 'build/declarations';

/** What the API's source imports, and the file that stands for it in the package. */
const RENAMED = {
  '#wasm/page': './answer.js',
  '#wasm/documents': './order.js',
  '#conditions': './conditions.js',
  './input-error.ts': './input-error.js',
};

/** The declarations of `roots` in a module's bindings, and of all that they refer to. */
function declarationsFor(module: ModuleName, roots: string[]): string {
  const bindings = readFileSync(`build/wasm/${module}/pailfit.d.ts`, 'utf8');
  const matches = bindings.matchAll(/^export (?:interface (\w+)[\s\S]*?^\}|type (\w+) .*;)$/gm);
  const declarations = new Map([...matches].map((match) => [match[1] ?? match[2], match[0]]));
  const needed = new Set(roots);
  for (const name of needed) {
    const code = declarations.get(name)?.replace(/\/\*[\s\S]*?\*\//g, '') ?? '';
    for (const word of code.match(/\w+/g) ?? []) if (declarations.has(word)) needed.add(word);
  }
  return `${[...needed].map((name) => declarations.get(name)).join('\n\n')}\n`;
}

export async function writeTypes(): Promise<void> {
  const emit = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--rootDir', '.'];
  execFileSync('tsc', [...emit, '--outDir', EMITTED], { stdio: 'inherit' });
  rmSync(TYPES, { recursive: true, force: true });
  mkdirSync(TYPES);
  const api = readFileSync(`${EMITTED}/www/package/api.d.ts`, 'utf8');
  const renamed = Object.entries(RENAMED).reduce((code, [from, to]) => code.replaceAll(from, to), api);
  writeFileSync(`${TYPES}/api.d.ts`, renamed);
  writeFileSync(`${TYPES}/answer.d.ts`, declarationsFor('page', ['AnswerRecord']));
  writeFileSync(`${TYPES}/order.d.ts`, declarationsFor('documents', ['OrderRecord', 'MixRecord']));
  writeFileSync(`${TYPES}/attributes.d.ts`, await attributeDeclarations());
  cpSync(`${EMITTED}/www/package/input-error.d.ts`, `${TYPES}/input-error.d.ts`);
  cpSync('build/conditions.ts', `${TYPES}/conditions.d.ts`);
  cpSync('www/package/element.d.ts', `${TYPES}/element.d.ts`);
}
