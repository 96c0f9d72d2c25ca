/** Writes TypeScript for what is defined in Rust and in the locales, so that the page repeats none of it. */

import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { wasmPath } from './wasm.ts';

interface Field {
  name: string;
  kind: string;
  group: string;
}

/** The npm package's types name these. */
const VALUE_TYPES: Readonly<Record<string, string>> = {
  length: 'Length',
  weight: 'Weight',
  count: 'number | string',
  switch: 'boolean | string',
};

export function typeOf({ kind }: Field): string {
  return VALUE_TYPES[kind] ?? 'string';
}

function conditions(fields: Field[], helps: string[]): string {
  const member = (field: Field, place: number): string =>
    field.group === 'goal'
      ? ''
      : `  /** ${helps[place]} */\n  '${field.name}'?: ${typeOf(field)} | undefined;\n`;
  return `/** Millimetres, or text with a unit: \`'28.5 cm'\`, \`'11 7/8 in'\`. */
export type Length = number | string;
/** Kilograms, or text with a unit: \`'55 lb'\`. */
export type Weight = number | string;

/** What a question may also say. The names are those of the element's attributes. */
export interface Conditions {
${fields.map(member).join('')}}
`;
}

/** For each key, the placeholders of all its plural forms. */
function placeholders(): string {
  const english: Record<string, string> = JSON.parse(readFileSync('locales/en.json', 'utf8'));
  const members = Object.keys(english)
    .filter((key) => !key.endsWith('.one'))
    .map((key) => {
      const singular = english[`${key}.one`];
      const texts = `${english[key]} ${singular ? `${singular} {count}` : ''}`;
      const names = new Set([...texts.matchAll(/\{(\w+)\}/g)].map(([, name]) => `'${name}'`));
      return `  '${key}': ${[...names].join(' | ') || 'never'};\n`;
    });
  return `export interface Placeholders {\n${members.join('')}}\n`;
}

function languageTable(languages: { code: string }[]): string {
  const members = languages.map(({ code, ...facts }) => {
    const load =
      code === 'en' ? 'async () => ({ default: english })' : `() => import('../locales/${code}.json')`;
    return `  ${code}: { ...${JSON.stringify(facts)} as const, load: (${load}) as Load },\n`;
  });
  return `import english from '../locales/en.json';
export { english };
type Load = () => Promise<{ default: Readonly<Record<string, string>> }>;
export const LANGUAGES = {\n${members.join('')}};\n`;
}

export async function readDefinitions(): Promise<{
  fields: Field[];
  helps: string[];
  languages: { code: string }[];
}> {
  const bindings = await import(pathToFileURL(resolve('build/wasm/documents/pailfit.js')).href);
  bindings.initSync({ module: readFileSync(wasmPath('documents')) });
  const [fields, helps, languages] = JSON.parse(bindings.definitions());
  return { fields, helps, languages };
}

/** The page needs the names before any wasm has loaded, so they are read here. */
export async function writeDefinitions(): Promise<void> {
  const { fields, helps, languages } = await readDefinitions();
  const table = `export const FIELDS = ${JSON.stringify(fields)} as const;\n`;
  writeFileSync('build/definitions.ts', [languageTable(languages), table, placeholders()].join('\n'));
  writeFileSync('build/conditions.ts', conditions(fields, helps));
}
