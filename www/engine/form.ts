/** The values of the question, as they were typed or given. */

import { FIELDS } from '#definitions';
import { type Entries, type Entry, figuresOf, presetOf, type Reading } from '#wasm/page';
import type { Words } from './words.ts';

/** The value that is given, of the two. The other is the answer. */
export type Given = 'diameter' | 'count';

type Field = (typeof FIELDS)[number];
export type FieldName = Field['name'];

export function namesWhere(test: (field: Field) => boolean): FieldName[] {
  return FIELDS.filter(test).map(({ name }) => name);
}

/** Attributes and URL parameters. */
export const NAMES: readonly string[] = namesWhere(() => true);
export const LOAD_NAMES: readonly string[] = namesWhere(
  ({ group }) => !['goal', 'deck', 'floor'].includes(group),
);

export const WEIGHTS: readonly string[] = namesWhere(({ kind }) => kind === 'weight');
const COUNTS: readonly string[] = namesWhere(({ kind }) => kind === 'count');

/** The entry that holds a link's layout. It lasts until the pallet, the spaces or the given value change. */
export const LAYOUT = 'layout';

/** What a page without a question opens with. These may not be left blank. */
const EXAMPLE: Readonly<Record<string, string>> = { pallet: 'eur', diameter: '300', count: '11' };

/** For text from a program or a link, which must mean the same to every reader. */
export const PLAIN: Reading = { unit: 'mm', notation: 'unknown' };

export class Form {
  given: Given = 'diameter';
  private readonly values = new Map<string, Entry>();

  /** Setting the diameter or the count also makes it the one that is given. `undefined` removes a value. */
  set(name: string, text: string | undefined, reading: Reading): void {
    const before = this.geometry();
    if (text === undefined) this.values.delete(name);
    else this.values.set(name, { name, text, reading });
    if (name === 'diameter' || name === 'count') {
      const other = name === 'count' ? 'diameter' : 'count';
      if (text !== undefined) this.given = name;
      else if (this.values.has(other)) this.given = other;
    }
    if (this.geometry() !== before) this.values.delete(LAYOUT);
  }

  private geometry(): string {
    return JSON.stringify(['pallet', this.given, 'gap', 'margin'].map((name) => this.entry(name)));
  }

  entry(name: string): Entry {
    return this.values.get(name) ?? { name, text: EXAMPLE[name] ?? '', reading: PLAIN };
  }

  /** The question. Optional values that are blank are left out. */
  entries(): Entries {
    const optional = [...this.values.values()].filter(({ name, text }) => !(name in EXAMPLE) && text.trim());
    return [this.entry('pallet'), this.entry(this.given), ...optional];
  }

  /** The text for a field. After a change of unit or language it is restated, but the value stays exact. */
  shown(name: string, words: Words): string {
    const entry = this.entry(name);
    const { text, reading } = entry;
    const isReadAlike = reading.unit === words.unit && reading.notation === words.reading.notation;
    const standsAlone = /[a-z"']/i.test(text) && !/[.,]/.test(text);
    if (isReadAlike || standsAlone) return text;
    const figures = [...figuresOf(entry)];
    const restate = (figure: number): string => {
      if (COUNTS.includes(name)) return String(figure);
      return WEIGHTS.includes(name) ? words.weightFigure(figure) : words.figure(figure, 'asGiven');
    };
    return figures.length > 0 ? figures.map(restate).join(' × ') : text;
  }
}

/** An entry as text that means the same under the `PLAIN` reading. */
export function plainText(entry: Entry): string {
  const preset = ['pallet', 'vehicle'].includes(entry.name) ? presetOf(entry) : undefined;
  return preset ?? ([...figuresOf(entry)].join('x') || entry.text);
}
