/** Says keys, numbers and Rust's messages in one language and one unit. It returns plain text, never HTML. */

import type { Message, Reading, Rounding, Unit, Value } from '#wasm/page';
import { shownLength, shownWeight } from '#wasm/page';
import { english, LANGUAGES, type Language, type Texts } from './languages.ts';

export const UNITS = ['mm', 'cm', 'in'] as const satisfies Unit[];

export class Words {
  /** How what is typed now is to be read. */
  readonly reading: Reading;
  private readonly formats = new Map<number | undefined, Intl.NumberFormat>();

  constructor(
    readonly language: Language,
    readonly unit: Unit,
    readonly texts: Texts,
  ) {
    this.reading = { unit, notation: LANGUAGES[language].notation };
  }

  /** When `count` is 1, the text under `key.one` is used if there is one. */
  say(key: string, values: Readonly<Record<string, string | number>> = {}): string {
    const text = (values.count === 1 && this.texts[`${key}.one`]) || (this.texts[key] ?? english[key] ?? key);
    return text.replace(/\{(\w+)\}/g, (placeholder: string, name: string) => {
      const value = values[name] ?? placeholder;
      return typeof value === 'number' ? this.number(value) : value;
    });
  }

  message({ key, values }: Message): string {
    return this.say(key, Object.fromEntries(values.map(([name, value]) => [name, this.value(value)])));
  }

  /** With `decimals`, exactly that many. Thousands are grouped only from five digits, as sizes are written. */
  number(value: number, decimals?: number): string {
    // The first use of Intl costs a slow phone a tenth of a second, and the first answer can do without.
    if (Math.abs(value) < 10_000) {
      const text = decimals === undefined ? value.toFixed(9).replace(/\.?0+$/, '') : value.toFixed(decimals);
      return text.replace('.', LANGUAGES[this.language].decimalMark);
    }
    const digits = { minimumFractionDigits: decimals ?? 0, maximumFractionDigits: decimals ?? 9 };
    const format = this.formats.get(decimals) ?? new Intl.NumberFormat(this.language, digits);
    this.formats.set(decimals, format);
    return format.format(value);
  }

  /** A length without its unit. It needs the page's wasm to be loaded. */
  figure(millimetres: number, rounding: Rounding = 'nearest'): string {
    return this.number(shownLength(millimetres, this.unit, rounding));
  }

  length(millimetres: number, rounding: Rounding = 'nearest'): string {
    return `${this.figure(millimetres, rounding)}\u00a0${this.unit}`;
  }

  /** Whoever measures in inches weighs in pounds. */
  get weightUnit(): string {
    return this.unit === 'in' ? 'lb' : 'kg';
  }

  weightFigure(kilograms: number): string {
    return this.number(shownWeight(kilograms, this.unit));
  }

  weight(kilograms: number): string {
    return `${this.weightFigure(kilograms)}\u00a0${this.weightUnit}`;
  }

  sides([length, width]: readonly [number, number]): string {
    return `${this.figure(length, 'asGiven')}\u00a0×\u00a0${this.length(width, 'asGiven')}`;
  }

  private value(value: Value): string | number {
    if ('length' in value) return this.length(...value.length);
    if ('sides' in value) return this.sides(value.sides);
    if ('weight' in value) return this.weight(value.weight);
    return 'text' in value ? value.text : value.number;
  }
}
