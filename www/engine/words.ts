/** Has Rust say keys, numbers and messages in one language and one unit. It returns plain text, never HTML. */

import type { Placeholders } from '#definitions';
import type { Locale, Message, Reading, Rounding, Unit, Value } from '#wasm/page';
import { say, sayNumber, sayValue, shownLength, shownWeight } from '#wasm/page';
import { LANGUAGES, type Language, type Texts } from './languages.ts';

export const UNITS = ['mm', 'cm', 'in'] as const satisfies Unit[];

export type Key = keyof Placeholders;

/** A key whose text has no placeholders. */
export type PlainKey = { [Said in Key]: [Placeholders[Said]] extends [never] ? Said : never }[Key];

/** Exactly the values that the key's text has placeholders for. */
export type Values<Said extends Key> = [Placeholders[Said]] extends [never]
  ? []
  : [values: Readonly<Record<Placeholders[Said], string | number>>];

/** A sentence to be said later, in whatever language is showing then. */
export function message<Said extends Key>(key: Said, ...[values]: Values<Said>): Message {
  const typed = Object.entries<string | number>(values ?? {}).map(([name, value]): [string, Value] => [
    name,
    typeof value === 'number' ? { number: value } : { text: value },
  ]);
  return { key, values: typed };
}

/** Only texts without placeholders can be said before the page's wasm has loaded. */
export class Words implements Locale {
  /** How what is typed now is to be read. */
  readonly reading: Reading;

  constructor(
    readonly language: Language,
    readonly unit: Unit,
    readonly texts: Texts,
  ) {
    this.reading = { unit, notation: LANGUAGES[language].notation };
  }

  say<Said extends Key>(key: Said, ...values: Values<Said>): string {
    return this.message(message(key, ...values));
  }

  message({ key, values }: Message): string {
    return values.length === 0 ? (this.texts[key] ?? key) : say(this, key, values);
  }

  /** For a name that Rust gives, such as a field's. Rust's tests see to it that each has its text. */
  label(kind: 'field' | 'list.field' | 'load.vehicle', name: string): string {
    return this.texts[`${kind}.${name}`] ?? name;
  }

  /** With `decimals`, exactly that many. */
  number(value: number, decimals?: number): string {
    return sayNumber(this, value, decimals);
  }

  percentage(share: number): string {
    return `${this.number(100 * share, 1)}\u00a0%`;
  }

  /** A length without its unit. */
  figure(millimetres: number, rounding: Rounding = 'nearest'): string {
    return this.number(shownLength(millimetres, this.unit, rounding));
  }

  length(millimetres: number, rounding: Rounding = 'nearest'): string {
    return sayValue(this, { length: [millimetres, rounding] });
  }

  /** Whoever measures in inches weighs in pounds. */
  get weightUnit(): string {
    return this.unit === 'in' ? 'lb' : 'kg';
  }

  weightFigure(kilograms: number): string {
    return this.number(shownWeight(kilograms, this.unit));
  }

  weight(kilograms: number): string {
    return sayValue(this, { weight: kilograms });
  }

  sides([length, width]: readonly [number, number]): string {
    return sayValue(this, { sides: [length, width] });
  }
}
