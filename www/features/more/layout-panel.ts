/** What the panels for the warehouse floor have in common. */

import { html, type TemplateResult } from 'lit';
import { baseDiameter, type InputError, type WrapReport } from '#wasm/documents';
import type { Offer } from '#wasm/page';
import type { Context } from '../../ui/context.ts';
import { field } from '../../ui/field.ts';

/** By layout. The load sheet repeats what the wrap check has found. */
export const wrapReports = new WeakMap<Uint8Array, WrapReport>();

export interface Attempt<Value> {
  value?: Value;
  error?: InputError | undefined;
}

/** Turns Rust's refusal of bad input into a value. Any other failure stays an exception. */
export function attempt<Value>(action: () => Value): Attempt<Value> {
  try {
    return { value: action() };
  } catch (thrown) {
    if (!Array.isArray(thrown)) throw thrown;
    return { error: thrown[0] };
  }
}

/** Nothing goes to the floor from an answer that is empty or out of date. */
export function withLayout(
  render: (context: Context, shown: Offer) => TemplateResult,
): (context: Context) => TemplateResult {
  return (context) => {
    const { words, shown, isStale } = context;
    if (shown && shown.count > 0 && !isStale) return render(context, shown);
    return html`<p class="hint">${words.say('floor.noLayout')}</p>`;
  };
}

export function readBase({ form }: Context, shown: Offer): Attempt<number | undefined> {
  return attempt(() => baseDiameter(form.entries(), shown.diameter));
}

export function baseField(context: Context, error: InputError | undefined): TemplateResult {
  const { words, form } = context;
  // The base changes no answer, so nothing is asked again.
  const set: Context['set'] = (values) => {
    form.set('base-diameter', values['base-diameter'], words.reading);
    context.refresh();
  };
  const label = words.say('field.base-diameter');
  return field({ ...context, set }, 'base-diameter', {
    label,
    unit: words.unit,
    hint: words.say('floor.base.hint'),
    error,
  });
}
