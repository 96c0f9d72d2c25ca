/** What travels free and what would save a pallet, each applied by a tap; and the plan's details. */

import { html, type TemplateResult } from 'lit';
import type { Message, OfferReply } from '#wasm/documents';
import { PLAIN } from '../../engine/fields.ts';
import type { Context } from '../../ui/context.ts';
import { fold } from '../../ui/fold.ts';
import { suggestion } from '../../ui/suggestion.ts';
import { filledLines } from './editing.ts';
import { layerPlan } from './meanwhile.ts';

export function offerList(context: Context, offers: OfferReply[]): TemplateResult {
  const { words, order } = context;
  const button = ({ line, quantity, message }: OfferReply): TemplateResult =>
    suggestion(words.message(message), () =>
      order.setLine(filledLines(context)[line]?.id ?? -1, { quantity: String(quantity) }, PLAIN),
    );
  return html`<div class="suggestions" role="group" tabindex="-1" aria-label=${words.say('near.title')}>${offers.map(button)}</div>`;
}

export function planDetails(context: Context, details: Message[], offers: OfferReply[]): TemplateResult {
  const { words } = context;
  const body = (): TemplateResult => {
    const sentences = [...details, ...(layerPlan(context)?.savings ?? [])];
    return html`<div class="stack">
      <ul class="sentences">${sentences.map((message) => html`<li>${words.message(message)}</li>`)}</ul>
      ${offerList(context, offers)}
    </div>`;
  };
  return fold(context, 'plan-details', words.say('order.details'), body);
}
