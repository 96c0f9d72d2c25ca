/** "Try to prove", and its progress. */

import { html, nothing, type TemplateResult } from 'lit';
import type { Context } from '../../ui/context.ts';

/** One button in both states, so that the keyboard's focus stays on it. */
export function proofButton({ words, search: { proving } }: Context): TemplateResult | typeof nothing {
  if (!proving?.isOpen) return nothing;
  const onClick = (): void => (proving.step ? proving.stop() : proving.tryLonger());
  return html`<button @click=${onClick}>${words.say(proving.step ? 'page.stop' : 'proof.try')}</button>`;
}

export function proofProgress({ words, search: { proving } }: Context): TemplateResult | undefined {
  if (!proving?.step) return undefined;
  return html`<label class="searching">
    ${words.message(proving.step)} <progress .value=${proving.progress}></progress>
  </label>`;
}
