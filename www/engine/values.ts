import { type Entries, type Entry, figuresOf, presetOf, type Reading } from '#wasm/page';
import { hasUnit, kindOf, PLAIN } from './fields.ts';
import type { Words } from './words.ts';

/** New texts by name. `undefined` removes a value. */
export type Changes = Readonly<Record<string, string | undefined>>;

/** Named values, as they were typed or given. */
export class Values {
  protected readonly values = new Map<string, Entry>();

  constructor(entries: Entries = []) {
    for (const entry of entries) this.values.set(entry.name, entry);
  }

  set(name: string, text: string | undefined, reading: Reading): void {
    if (text === undefined) this.values.delete(name);
    // A bare attribute or parameter turns a switch on, but blanks are not kept.
    else this.values.set(name, { name, text: text || (kindOf(name) === 'switch' ? 'true' : ''), reading });
  }

  change(changes: Changes, reading: Reading): void {
    for (const [name, text] of Object.entries(changes)) this.set(name, text, reading);
  }

  entry(name: string): Entry {
    return this.values.get(name) ?? { name, text: '', reading: PLAIN };
  }

  /** Also if it was cleared on purpose. */
  wasSet(name: string): boolean {
    return this.values.has(name);
  }

  isFilled(name: string): boolean {
    return this.entry(name).text.trim() !== '';
  }

  /** Those that are not blank. */
  entries(): Entries {
    return [...this.values.values()].filter(({ text }) => text.trim());
  }

  /** The text for a field. After a change of unit or language it is restated, but the value stays exact. */
  shown(name: string, words: Words): string {
    const entry = this.entry(name);
    const { text, reading } = entry;
    const isReadAlike = reading.unit === words.unit && reading.notation === words.reading.notation;
    const isExactText = reading.notation === PLAIN.notation && /\d ?(mm|kg)$/.test(text);
    const standsAlone = hasUnit(text) && !/[.,]/.test(text) && !isExactText;
    if (isReadAlike || standsAlone) return text;
    const restate = (figure: number): string => {
      if (kindOf(name) === 'count') return String(figure);
      return kindOf(name) === 'weight' ? words.weightFigure(figure) : words.figure(figure, 'asGiven');
    };
    return [...figuresOf(entry)].map(restate).join(' × ') || text;
  }
}

/** An entry as text that means the same under the `PLAIN` reading. */
export function plainText(entry: Entry): string {
  if (kindOf(entry.name) === 'switch') return entry.text;
  const preset = ['pallet', 'vehicle'].includes(entry.name) ? presetOf(entry) : undefined;
  return preset ?? ([...figuresOf(entry)].join('x') || entry.text);
}

export function only(entries: Entries, names: readonly string[]): Entries {
  return entries.filter(({ name }) => names.includes(name));
}
