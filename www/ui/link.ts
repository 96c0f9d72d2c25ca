/** Links to the app, for a customer or a load sheet. */

import { type Entries, linkText } from '#wasm/page';
import { addressOf } from '../engine/address.ts';
import { LAYOUT, PLAIN } from '../engine/form.ts';
import type { Context } from './context.ts';

const linkTexts = new WeakMap<Uint8Array, string | undefined>();

/** A link to the question that is answered on screen. */
export function questionLink(context: Context): string {
  return link(context, []);
}

/** The same with the layout that is on screen, so that it opens as the very same picture. */
export function layoutLink(context: Context): string {
  const layout = context.shown?.layout;
  if (layout && !linkTexts.has(layout)) linkTexts.set(layout, linkText(layout));
  const text = layout && linkTexts.get(layout);
  return link(context, text ? [{ name: LAYOUT, text, reading: PLAIN }] : []);
}

function link({ appUrl, answered, words }: Context, layout: Entries): string {
  const question = (answered?.entries ?? []).filter(({ name }) => name !== LAYOUT);
  const url = addressOf(appUrl, [...question, ...layout]);
  if (words.unit !== 'mm') url.searchParams.set('units', words.unit);
  return url.href;
}
