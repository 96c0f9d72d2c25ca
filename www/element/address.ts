/** The question in the address bar. Only the app does this: a widget leaves its host's URL alone. */

import type { Entries } from '#wasm/page';
import { type Form, NAMES, PLAIN, plainText } from './form.ts';

export function readAddress(form: Form): void {
  for (const [name, text] of new URLSearchParams(location.search)) {
    if (NAMES.includes(name)) form.set(name, text, PLAIN);
  }
}

export function writeAddress(entries: Entries): void {
  const url = new URL(location.href);
  for (const name of NAMES) url.searchParams.delete(name);
  for (const entry of entries) url.searchParams.set(entry.name, plainText(entry));
  if (url.href !== location.href) history.replaceState(null, '', url);
}
