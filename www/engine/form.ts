/** The question about one layer. */

import type { Entries, Entry, Reading } from '#wasm/page';
import { namesIn, PLAIN } from './fields.ts';
import { Values } from './values.ts';

/** The value that is given, of the two. The other is the answer. */
export type Given = 'diameter' | 'count';

/** The entry that holds a link's layout. It lasts until the pallet, the spaces or the given value change. */
export const LAYOUT = 'layout';
/** Present while the margin is a suggested overhang: the margin to return to when the question changes. */
export const USUAL_MARGIN = 'usual-margin';

/** What a page without a question opens with. These may not be left blank. */
const EXAMPLE: Readonly<Record<string, string>> = { pallet: 'eur', diameter: '300', count: '11' };

export class Form extends Values {
  given: Given = 'diameter';

  /** Setting the diameter or the count also makes it the one that is given. */
  override set(name: string, text: string | undefined, reading: Reading): void {
    const snapshot = (names: string[]): string =>
      JSON.stringify([this.given, ...names].map((name) => this.entry(name)));
    const [subject, geometry] = [snapshot(['pallet']), snapshot(namesIn('deck'))];
    super.set(name, text, reading);
    if (name === 'diameter' || name === 'count') {
      const other = name === 'count' ? 'diameter' : 'count';
      if (text !== undefined) this.given = name;
      else if (this.wasSet(other)) this.given = other;
    }
    if (name === 'margin') this.values.delete(USUAL_MARGIN);
    if (snapshot(['pallet']) !== subject) this.endSuggestedOverhang();
    if (snapshot(namesIn('deck')) !== geometry) this.values.delete(LAYOUT);
  }

  endSuggestedOverhang(): void {
    if (!this.wasSet(USUAL_MARGIN)) return;
    const { text } = this.entry(USUAL_MARGIN);
    this.set('margin', text === '0' ? undefined : text, PLAIN);
  }

  override entry(name: string): Entry {
    return this.values.get(name) ?? { name, text: EXAMPLE[name] ?? '', reading: PLAIN };
  }

  override entries(): Entries {
    const optional = super.entries().filter(({ name }) => !(name in EXAMPLE));
    return [this.entry('pallet'), this.entry(this.given), ...optional];
  }

  /** Whether it says something of an order, as the links with a load plan do. */
  get hasGoods(): boolean {
    return GOODS.some((name) => this.isFilled(name));
  }
}

export const GOODS: readonly string[] = ['height', 'weight', 'quantity'];

/** The same values without a suggested overhang, which holds for its own question only. */
export function withUsualMargin(entries: Entries): Entries {
  const form = new Form(entries);
  form.endSuggestedOverhang();
  return entries.flatMap(({ name }) => (form.wasSet(name) ? form.entry(name) : []));
}
