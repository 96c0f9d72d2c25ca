/** What the page knows of the values that src/model/fields.rs defines. */

import { FIELDS } from '#definitions';
import type { Reading } from '#wasm/page';

type Group = (typeof FIELDS)[number]['group'];

export function namesIn(...groups: Group[]): string[] {
  return FIELDS.filter(({ group }) => groups.includes(group)).map(({ name }) => name);
}

export function kindOf(name: string): string | undefined {
  return FIELDS.find((field) => field.name === name)?.kind;
}

/** Attributes and URL parameters. */
export const NAMES: readonly string[] = FIELDS.map(({ name }) => name);
/** What is said of one product, beside its diameter. */
export const PRODUCT_NAMES = namesIn('goods', 'floor', 'bearing');
export const LINE_NAMES = ['name', 'diameter', ...PRODUCT_NAMES];
/** What holds for every product: the pallet, the limits and the vehicle. */
export const TERM_NAMES = NAMES.filter((name) => !namesIn('goal', 'goods', 'floor').includes(name));

/** For text from a program or a link, which must mean the same to every reader. */
export const PLAIN: Reading = { unit: 'mm', notation: 'unknown' };

/** The `PLAIN` text for a value that nobody typed. It has its unit, so that it is never doubted. */
export function exactText(name: string, value: number | string): string {
  const unit = { length: ' mm', weight: ' kg' }[kindOf(name) ?? ''] ?? '';
  return typeof value === 'number' ? `${value}${unit}` : value;
}

/** The x between two sides is no unit. */
export function hasUnit(text: string): boolean {
  return /[a-wyz"'″]/i.test(text.replace(' by ', ''));
}
