/** Products from a list, as the Layer's bucket or as a line of an order. */

import type { Product, Role } from '#wasm/documents';
import type { Entries, Entry, Unit } from '#wasm/page';
import { namesIn, PLAIN, PRODUCT_NAMES } from '../engine/fields.ts';
import { FIELDS } from '../engine/list/format.ts';
import type { Context } from './context.ts';

/** By a guessed unit, the one to read a bare number in. */
const READ_IN: Readonly<Record<string, Unit>> = {
  mm: 'mm',
  cm: 'cm',
  m: 'm',
  in: 'in',
  ft: 'ft',
  kg: 'mm',
  lb: 'in',
};

/** A value whose unit was guessed goes without it, so that it can be doubted. */
function entryOf(product: Product, name: Role): Entry {
  const text = product[name] ?? '';
  const [number = '', symbol = ''] = text.split(' ');
  const unit = product.bare?.includes(name) ? READ_IN[symbol] : undefined;
  return unit ? { name, text: number, reading: { ...PLAIN, unit } } : { name, text, reading: PLAIN };
}

/** A flawed row's values may look fine and still be wrong, so they are left out. */
export function lineOf(product: Product): Entries {
  return FIELDS.filter((name) => product[name] && (name === 'name' || !product.flaw)).map((name) =>
    entryOf(product, name),
  );
}

export function pickedProduct({
  form,
  view: { product },
}: Pick<Context, 'form' | 'view'>): Product | undefined {
  if (!product || form.given !== 'diameter') return undefined;
  return [product.diameter, entryOf(product, 'diameter').text].includes(form.entry('diameter').text)
    ? product
    : undefined;
}

/** A quantity or a limit that came from elsewhere stays if the product has none of its own. */
export function pickProduct(context: Context, product: Product): void {
  const { form, view } = context;
  forgetProduct(context);
  const sizes = namesIn('goods', 'floor').filter((name) => name !== 'quantity');
  for (const name of sizes) form.set(name, undefined, PLAIN);
  for (const { name, text, reading } of lineOf(product)) if (name !== 'name') form.set(name, text, reading);
  view.product = product;
  context.set({});
}

/** Before another bucket is asked about: the product's height and weight are not that bucket's, and its order stays. */
export function forgetProduct({ view, order, set }: Context): void {
  const { product } = view;
  if (!product) return;
  order.detach();
  view.product = undefined;
  const own = lineOf(product).filter(({ name }) => PRODUCT_NAMES.includes(name));
  set(Object.fromEntries(own.map(({ name }) => [name, undefined])));
}
