/** "Did you mean 38 cm?", with one tap for yes and one for no. */

import { html, nothing, type TemplateResult } from 'lit';
import type { Doubt } from '#wasm/page';
import type { Editing } from './context.ts';

/** Either answer gives the value its unit, and a value with its unit is never doubted. */
export function doubtQuestion(
  { words, form, set }: Pick<Editing, 'words' | 'form' | 'set'>,
  { field, suggestion, asRead, message }: Doubt,
  subject = words.label('field', field),
): TemplateResult {
  const answer = (text: string) => (event: Event) => {
    // The button is about to go, and the keyboard's place would go with it.
    (event.target as Element).closest<HTMLElement>('[tabindex="-1"]')?.focus({ preventScroll: true });
    set({ [field]: text }, form.entry(field).reading);
  };
  return html`<div class="notice doubt" role="group" aria-label=${subject}>
    <p role="alert"><span class="hint">${subject}</span> <b>${words.message(message)}</b></p>
    <button class="primary" @click=${answer(suggestion ?? asRead)}>${words.say('doubt.yes')}</button>
    ${suggestion ? html`<button @click=${answer(asRead)}>${words.say('doubt.no', { value: asRead })}</button>` : nothing}
  </div>`;
}
