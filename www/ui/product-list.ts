/** What the picker and the Products view both do with products. */

import type { InputError, Product, Role } from '#wasm/documents';
import { Refusal } from '../engine/ask.ts';
import { ListProblem, type SavedList } from '../engine/list/format.ts';
import { store } from '../engine/list/store.ts';
import type { Words } from '../engine/words.ts';
import type { Context } from './context.ts';

/** The portal's list if there is one, and otherwise the user's, which is `undefined` while it loads. */
export function listOf({ products }: Context): SavedList | ListProblem | undefined {
  return products ?? store.list;
}

function folded(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase().replaceAll(',', '.');
}

const searchTexts = new WeakMap<Product, string>();

function searchText(product: Product): string {
  const text =
    searchTexts.get(product) ?? folded([product.name, product.diameter, product.other].flat().join(' '));
  searchTexts.set(product, text);
  return text;
}

/** The places of the products that have every word in their name, diameter or kept columns. */
export function search({ products }: SavedList, query: string): number[] {
  const wanted = folded(query).split(/\s+/).filter(Boolean);
  const places = [...products.keys()];
  if (wanted.length === 0) return places;
  const has = (place: number, text: string): boolean => searchText(products[place] as Product).includes(text);
  const found = places.filter((place) => wanted.every((word) => has(place, word)));
  // "10 l" finds far more than the 10 L pail, so the very phrase comes first.
  const phrase = wanted.join(' ');
  return [...found.filter((place) => has(place, phrase)), ...found.filter((place) => !has(place, phrase))];
}

/** A value with the reader's decimal mark. */
export function shown(product: Product, field: Role, words: Words): string {
  const text = product[field] ?? '';
  const isFigure = field !== 'name' && !product.flaw && /^\d+\.\d+( [a-z]+)?$/.test(text);
  return isFigure && words.language !== 'en' ? text.replace('.', ',') : text;
}

/** Any failure, in the reader's words as far as that can be. */
export function explain(error: unknown, words: Words): string {
  if (error instanceof ListProblem) return words.message(error.said);
  if (error instanceof Refusal) return error.errors.map(({ message }) => words.message(message)).join(' ');
  return words.say('lists.failed', { cause: error instanceof Error ? error.message : String(error) });
}

export function shownFault({ line }: Product, { field, message }: InputError, words: Words): string {
  const place = [line && `${words.say('list.line')} ${line}`, words.label('list.field', field)];
  return `${place.filter(Boolean).join(', ')}: ${words.message(message)}`;
}
