/** Sentences that one tap applies. */

import { html, type TemplateResult } from 'lit';
import type { NearMiss } from '#wasm/page';
import { exactText, PLAIN } from '../engine/fields.ts';
import { USUAL_MARGIN } from '../engine/form.ts';
import { plainText } from '../engine/values.ts';
import type { Context } from './context.ts';

/** Put these in a part with `tabindex="-1"`, which keeps the keyboard's place when the button goes. */
export function suggestion(text: string, apply: () => void): TemplateResult {
  const onClick = (event: Event): void => {
    (event.target as Element).closest<HTMLElement>('[tabindex="-1"]')?.focus({ preventScroll: true });
    apply();
  };
  return html`<button class="suggestion" @click=${onClick}>${text}</button>`;
}

/** The `most` that are most useful. */
export function layerSuggestions({ words, form, advice, set }: Context, most?: number): TemplateResult {
  const apply = ({ name, value }: NearMiss): void => {
    const isOverhang = name === 'margin' && Number(value) < 0;
    const usual = isOverhang ? { [USUAL_MARGIN]: plainText(form.entry('margin')).trim() || '0' } : {};
    set({ [name]: exactText(name, value), ...usual }, PLAIN);
  };
  const endOverhang = (): void => {
    form.endSuggestedOverhang();
    set({});
  };
  // Any other change would end that overhang, and so not give what it promises.
  const buttons = form.wasSet(USUAL_MARGIN)
    ? suggestion(words.say('near.withoutOverhang'), endOverhang)
    : advice.advice.suggestions
        .slice(0, most)
        .map((miss) => suggestion(words.message(miss.message), () => apply(miss)));
  return html`<div class="suggestions" role="group" tabindex="-1" aria-label=${words.say('near.title')} aria-busy=${advice.isBusy}>${buttons}</div>`;
}
