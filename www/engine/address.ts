/** The question in the address bar. Only the app does this: a widget leaves its host's URL alone. */

import type { Entries } from '#wasm/page';
import { type Form, LAYOUT, NAMES, PLAIN, plainText } from './form.ts';
import type { Preferences } from './preferences.ts';

/** A pause in typing this long makes the value a step that Back returns to. */
const PAUSE_MS = 2000;

/** `base` with a question in place of any that it had. The layout goes in the fragment, which no server sees. */
export function addressOf(base: string, entries: Entries): URL {
  const url = new URL(base);
  for (const name of NAMES) url.searchParams.delete(name);
  url.hash = '';
  for (const entry of entries) {
    if (entry.name === LAYOUT) url.hash = `${LAYOUT}=${encodeURIComponent(entry.text)}`;
    else if (NAMES.includes(entry.name)) url.searchParams.set(entry.name, plainText(entry));
  }
  return url;
}

export class Address {
  /** The question that the address holds, as it was typed. */
  private texts = new Map<string, string>();
  private lastEdit: { name: string | undefined; time: number } | undefined;

  /** `units` and `lang`, which hold for this visit only. */
  get preferences(): Partial<Record<keyof Preferences, string>> {
    return Object.fromEntries(new URLSearchParams(location.search));
  }

  /** Makes the form hold the address's question, and nothing of an earlier one. */
  read(form: Form, fallback: (name: string) => string | null): void {
    for (const name of [...NAMES, LAYOUT]) form.set(name, undefined, PLAIN);
    form.given = 'diameter';
    const given = NAMES.map((name) => [name, fallback(name)] as const);
    for (const [name, text] of [...given, ...new URLSearchParams(location.search)]) {
      if (NAMES.includes(name) && text !== null) form.set(name, text, PLAIN);
    }
    const layout = new URLSearchParams(location.hash.slice(1)).get(LAYOUT);
    // A link cut off at the equals sign is damaged too, but the form passes over blanks.
    if (layout !== null) form.set(LAYOUT, layout.trim() || '-', PLAIN);
    this.texts = textsOf(form.entries());
    this.lastEdit = undefined;
  }

  /** Each change is a step for Back, but the keystrokes of one value make a single step. */
  write(entries: Entries): void {
    const [before, texts] = [this.texts, textsOf(entries)];
    const names = new Set([...before.keys(), ...texts.keys()]);
    const changed = [...names].filter((name) => before.get(name) !== texts.get(name));
    if (changed.length === 0) return;
    const name = changed.find((name) => name !== LAYOUT);
    const isTypingOn =
      name !== undefined &&
      name === this.lastEdit?.name &&
      performance.now() - this.lastEdit.time < PAUSE_MS &&
      isKeystroke(before.get(name) ?? '', texts.get(name) ?? '');
    this.texts = texts;
    this.lastEdit = { name, time: performance.now() };
    go(addressOf(location.href, entries), isTypingOn ? 'replaceState' : 'pushState');
  }

  /** Once the user has chosen, the address must not overrule that at the next load. */
  forget(preference: keyof Preferences): void {
    const url = new URL(location.href);
    url.searchParams.delete(preference);
    go(url, 'replaceState');
  }
}

function textsOf(entries: Entries): Map<string, string> {
  return new Map(entries.map(({ name, text }) => [name, text]));
}

function isKeystroke(before: string, after: string): boolean {
  return before.startsWith(after) || after.startsWith(before);
}

function go(url: URL, how: 'pushState' | 'replaceState'): void {
  try {
    if (url.href !== location.href) history[how](null, '', url);
  } catch {
    // Safari refuses more than a hundred changes in a few seconds. The next one catches up.
  }
}
