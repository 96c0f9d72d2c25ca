/** What is ruled out, "Try to prove", and its progress. */

import { html, nothing, type TemplateResult } from 'lit';
import type { Reply } from '#wasm/page';
import type { Context } from '../../ui/context.ts';

export function standing(
  { words, search: { proving } }: Context,
  reply: Reply,
): TemplateResult | typeof nothing {
  if (!reply.limit) return nothing;
  const state = proving?.step
    ? html`<label>${words.message(proving.step)} <progress .value=${proving.progress}></progress></label>`
    : html`<p>${words.message(reply.limit)}</p>`;
  // One button in both states, so that the keyboard's focus stays on it.
  const button = html`<button @click=${() => (proving?.step ? proving.stop() : proving?.tryLonger())}>
    ${words.say(proving?.step ? 'page.stop' : 'proof.try')}
  </button>`;
  return html`<div class="proof">${state} ${proving?.isOpen ? button : nothing}</div>
    ${proving?.shortfall ? html`<p class="hint" role="status">${words.message(proving.shortfall)}</p>` : nothing}`;
}
