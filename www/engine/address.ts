/** What is on screen, in the address bar. Only the app writes there: a widget leaves its host's URL alone. */

import { doubtsOf, type Entries, namesNeedingUnit } from '#wasm/page';
import { kindOf, NAMES, PLAIN } from './fields.ts';
import { type Form, GOODS, LAYOUT, USUAL_MARGIN } from './form.ts';
import { packOrder, type SavedOrder } from './order/format.ts';
import type { Preferences } from './preferences.ts';
import { only, plainText } from './values.ts';

export const VIEWS = ['layer', 'order', 'products'] as const;
export type ViewName = (typeof VIEWS)[number];

const PARAMETERS = [...NAMES, USUAL_MARGIN];
/** A pause in typing this long makes the value a step that Back returns to. */
const PAUSE_MS = 2000;

/** Where an address without `view` opens. One with a load plan opens on its pallets. */
function usualView(entries: Entries, hasOrder: boolean): ViewName {
  return hasOrder || only(entries, GOODS).length > 0 ? 'order' : 'layer';
}

/**
 * `base` with this question in place of any that it had. The layout, or the order as `packOrder` gives it,
 * goes in the fragment, which no server sees.
 */
export function addressOf(base: string, entries: Entries, view: ViewName, order?: string): URL {
  const url = new URL(base);
  for (const name of [...PARAMETERS, 'view']) url.searchParams.delete(name);
  const plain = only(entries, PARAMETERS).map((entry) => ({
    ...entry,
    text: plainText(entry),
    reading: PLAIN,
  }));
  const needUnit = namesNeedingUnit(entries, plain);
  for (const { name, text } of plain) {
    const unit = kindOf(name) === 'weight' ? 'kg' : 'mm';
    url.searchParams.set(name, needUnit.includes(name) ? text + unit : text);
  }
  if (view !== usualView(entries, !!order)) url.searchParams.set('view', view);
  const layout = only(entries, [LAYOUT]).map(({ text }) => `${LAYOUT}=${encodeURIComponent(text)}`);
  url.hash = [...layout, ...(order ? [`order=${order}`] : [])].join('&');
  return url;
}

export class Address {
  /** What the address holds, as it was typed. */
  private texts = new Map<string, string>();
  private lastEdit: { name: string | undefined; time: number } | undefined;
  private isStepDue = false;

  /** `units` and `lang`, which hold for this visit only. */
  get preferences(): Partial<Record<keyof Preferences, string>> {
    return Object.fromEntries(new URLSearchParams(location.search));
  }

  /** Makes the form hold the address's question, and nothing of an earlier one. */
  read(form: Form, fallback: (name: string) => string | null): { view: ViewName; order: string | null } {
    const [query, fragment] = [location.search, location.hash.slice(1)].map((it) => new URLSearchParams(it));
    for (const name of [USUAL_MARGIN, ...NAMES, LAYOUT]) form.set(name, undefined, PLAIN);
    form.given = 'diameter';
    const given = NAMES.map((name) => [name, fallback(name)] as const);
    for (const [name, text] of [...given, ...(query ?? [])]) {
      if (NAMES.includes(name) && text !== null) form.set(name, text, PLAIN);
    }
    for (const { name, text, reading } of (history.state?.doubted ?? []) as Entries)
      form.set(name, text, reading);
    form.set(USUAL_MARGIN, query?.get(USUAL_MARGIN) ?? undefined, PLAIN);
    const [layout = null, order = null] = [LAYOUT, 'order'].map((name) => fragment?.get(name));
    // A link cut off at the equals sign is damaged too, but the form passes over blanks.
    if (layout !== null) form.set(LAYOUT, layout.trim() || '-', PLAIN);
    const named = VIEWS.find((view) => view === (query?.get('view') ?? fallback('view')));
    return { view: named ?? usualView(form.entries(), order !== null), order };
  }

  /** Takes this as what the address means, so that it is written only once something changes. */
  settle(entries: Entries, view: ViewName, order: SavedOrder | undefined): void {
    [this.texts, this.lastEdit] = [textsOf(entries, view, order), undefined];
  }

  /** Each change is a step for Back, but the keystrokes of one value make a single step. */
  async write(entries: Entries, view: ViewName, order: SavedOrder | undefined): Promise<void> {
    const [before, texts] = [this.texts, textsOf(entries, view, order)];
    const names = new Set([...before.keys(), ...texts.keys()]);
    const changed = [...names].filter((name) => before.get(name) !== texts.get(name));
    if (changed.length === 0) return;
    const name = changed.find((name) => name !== LAYOUT);
    const isTypingOn =
      name !== undefined &&
      name === this.lastEdit?.name &&
      performance.now() - this.lastEdit.time < PAUSE_MS &&
      (name === 'order' || isKeystroke(before.get(name) ?? '', texts.get(name) ?? ''));
    this.isStepDue ||= !isTypingOn;
    this.texts = texts;
    this.lastEdit = { name, time: performance.now() };
    const packed = order && (await packOrder(order));
    if (this.texts !== texts) return;
    // In millimetres an open doubt might vanish, so a reload gets these as they were typed.
    const doubted = only(
      entries,
      doubtsOf(entries).map(({ field }) => field),
    );
    go(addressOf(location.href, entries, view, packed), { doubted }, this.isStepDue);
    this.isStepDue = false;
  }

  /** Once the user has chosen, the address must not overrule that at the next load. */
  forget(preference: keyof Preferences): void {
    const url = new URL(location.href);
    url.searchParams.delete(preference);
    go(url, history.state, false);
  }
}

function textsOf(entries: Entries, view: ViewName, order: SavedOrder | undefined): Map<string, string> {
  const typed = entries.map(({ name, text, reading }) => [name, `${reading.unit} ${text}`] as const);
  return new Map([['view', view], ...typed, ['order', JSON.stringify(order) ?? '']]);
}

function isKeystroke(before: string, after: string): boolean {
  return before.startsWith(after) || after.startsWith(before);
}

function go(url: URL, state: unknown, isStep: boolean): void {
  try {
    history[isStep && url.href !== location.href ? 'pushState' : 'replaceState'](state, '', url);
  } catch {
    // Safari refuses more than a hundred changes in a few seconds. The next one catches up.
  }
}
