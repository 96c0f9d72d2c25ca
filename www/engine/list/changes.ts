/** Changes to the list. Each is applied to what is stored at that moment, not to what this tab last saw. */

import type { List, Product } from '#wasm/documents';
import { message } from '../words.ts';
import { FIELDS, ListProblem, MOST_PRODUCTS, type SavedList, type SavedProduct } from './format.ts';

/** Throws a `ListProblem` where it would undo another tab's work. */
export type Change = (current: SavedList) => SavedList;

/** Columns with the same heading become one. */
export function append(added: List): Change {
  return (current) => {
    if (current.products.length + added.products.length > MOST_PRODUCTS)
      throw new ListProblem(message('list.tooManyRows'));
    const columns = [...current.columns];
    const places: number[] = [];
    for (const heading of added.columns) {
      const known = columns.findIndex((other, place) => other === heading && !places.includes(place));
      places.push(known >= 0 ? known : columns.push(heading) - 1);
    }
    const numbered = added.products.map(({ other, ...product }, index): SavedProduct => {
      const moved: string[] = [];
      for (const [column, text] of other?.entries() ?? []) moved[places[column] ?? column] = text;
      const kept = moved.length > 0 ? { other: Array.from(moved, (text) => text ?? '') } : {};
      return { ...product, ...kept, id: current.nextId + index };
    });
    const products = [...current.products, ...numbered];
    return { ...current, columns, products, nextId: current.nextId + numbered.length };
  };
}

/** `revision` is that of the list which the user chose to replace. */
export function replace(list: List, revision: number): Change {
  return (current) => {
    if (current.revision !== revision) throw new ListProblem(message('lists.changedElsewhere'));
    return append(list)({ ...current, columns: [], products: [] });
  };
}

/** Two tabs may change different values of one product, but not the same one. */
export function edit(before: SavedProduct, after: Product): Change {
  return (current) => {
    const stored = current.products.find(({ id }) => id === before.id);
    if (!stored) throw new ListProblem(message('lists.removedElsewhere'));
    const merge = (textOf: (product: Product) => string | undefined): string => {
      const [old = '', mine = '', theirs = ''] = [before, after, stored].map(textOf);
      if (mine === old) return theirs;
      if (theirs !== old && theirs !== mine)
        throw new ListProblem(message('lists.editedElsewhere', { value: theirs }));
      return mine;
    };
    // Whoever saves a product has seen its values, which is all that a flaw or a guessed unit asks for.
    const { flaw: _, bare: __, ...kept } = stored;
    const merged: SavedProduct = after.bare ? { ...kept, bare: after.bare } : kept;
    for (const field of FIELDS) merged[field] = merge((product) => product[field]);
    merged.other = current.columns.map((_, column) => merge((product) => product.other?.[column]));
    return { ...current, products: current.products.map((each) => (each === stored ? merged : each)) };
  };
}

export function remove(product: SavedProduct): Change {
  return (current) => {
    const stored = current.products.find(({ id }) => id === product.id);
    if (stored && JSON.stringify(stored) !== JSON.stringify(product))
      throw new ListProblem(message('lists.changedElsewhere'));
    return { ...current, products: current.products.filter((each) => each !== stored) };
  };
}
