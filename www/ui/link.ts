/** Links to the app, for a customer or a sheet. Each is blank if there is no page to lead to. */

import { type Entries, linkText } from '#wasm/page';
import { addressOf, type ViewName } from '../engine/address.ts';
import { PLAIN } from '../engine/fields.ts';
import { LAYOUT } from '../engine/form.ts';
import { packOrder } from '../engine/order/format.ts';
import type { Context } from './context.ts';

const linkTexts = new WeakMap<Uint8Array, string | undefined>();

function link({ appUrl, words }: Context, entries: Entries, view: ViewName, order?: string): string {
  if (!appUrl) return '';
  const url = addressOf(appUrl, entries, view, order);
  if (words.unit !== 'mm') url.searchParams.set('units', words.unit);
  return url.href;
}

function questionOf({ answered }: Context): Entries {
  return (answered?.entries ?? []).filter(({ name }) => name !== LAYOUT);
}

/** A link to the question that is answered on screen. */
export function questionLink(context: Context): string {
  return link(context, questionOf(context), context.view.name);
}

/** The same with the layout that is on screen, so that it opens as the very same picture. */
export function layoutLink(context: Context): string {
  const layout = context.shown?.layout;
  if (layout && !linkTexts.has(layout)) linkTexts.set(layout, linkText(layout));
  const text = layout && linkTexts.get(layout);
  return link(
    context,
    [...questionOf(context), ...(text ? [{ name: LAYOUT, text, reading: PLAIN }] : [])],
    context.view.name,
  );
}

export async function orderLink(context: Context): Promise<string> {
  return link(context, [], 'order', await packOrder(context.order.saved()));
}
