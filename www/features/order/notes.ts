/** What follows the pictures: the offers, Send, Print for the warehouse, and the details. */

import { html, nothing, type TemplateResult } from 'lit';
import type { OfferReply } from '#wasm/documents';
import { PLAIN } from '../../engine/fields.ts';
import { type Context, layoutObstacle } from '../../ui/context.ts';
import { fold } from '../../ui/fold.ts';
import { saveSheet } from '../../ui/load-sheet.ts';
import { pngOf, saveFile, savePdf } from '../../ui/save-file.ts';
import { sendButton, sendPanel } from '../../ui/send/button.ts';
import sendLayer from '../../ui/send/layer.ts';
import type { Sendable } from '../../ui/send/panel.ts';
import { suggestion } from '../../ui/suggestion.ts';
import { typesetterFor } from '../../ui/typesetter.ts';
import { filledLines } from './editing.ts';
import { layerPlan } from './meanwhile.ts';
import type { Planned } from './planning.ts';

function actions(
  context: Context,
  isBlocked: boolean,
  panel: (context: Context) => TemplateResult,
  print: () => void,
): unknown {
  const { words } = context;
  if (context.isCompact) return nothing;
  return html`<div class="actions">
      ${sendButton(context, isBlocked)}
      <pail-fit-save .words=${words} .label=${words.say('order.print')} .isDisabled=${isBlocked} .save=${async () => print()}></pail-fit-save>
    </div>
    ${sendPanel(context, isBlocked, panel)}`;
}

function offers(context: Context, offered: OfferReply[]): TemplateResult {
  const { words, order } = context;
  const button = ({ line, quantity, message }: OfferReply): TemplateResult =>
    suggestion(words.message(message), () =>
      order.setLine(filledLines(context)[line]?.id ?? -1, { quantity: String(quantity) }, PLAIN),
    );
  return html`<div class="suggestions" role="group" tabindex="-1" aria-label=${words.say('near.title')}>${offered.map(button)}</div>`;
}

/** For the load plan of the Layer's own layout. */
export function layerNotes(context: Context): TemplateResult {
  const isBlocked = layoutObstacle(context) !== undefined;
  return html`<div class="notes">${actions(context, isBlocked, sendLayer, () => saveSheet(context))}</div>`;
}

/** Nothing is offered or sent until the plan `isSettled`: final, up to date, and free of doubts. */
export function planNotes(
  context: Context,
  { plan, reply }: Planned,
  link: string,
  isSettled: boolean,
): TemplateResult {
  const { words, view } = context;
  const saveDocument = (name: 'quote' | 'warehouse'): void => {
    const choices = { reference: view.reference, paper: view.paper, link, questionLink: '' };
    savePdf(name, plan.pdf(typesetterFor(words), name === 'warehouse', choices));
  };
  const result: Sendable = {
    link,
    summary: words.message(reply.summary),
    savePdf: async () => saveDocument('quote'),
    savePicture: async () =>
      saveFile('pailfit-quote.png', await pngOf((canvas) => plan.paintPoster(canvas, words)), 'image/png'),
  };
  const panel = (): TemplateResult =>
    html`<pail-fit-send .context=${context} .result=${result}></pail-fit-send>`;
  return html`<div class="notes">
    ${offers(context, isSettled ? reply.offers : [])} ${actions(context, !isSettled, panel, () => saveDocument('warehouse'))}
  </div>`;
}

export function planDetails(context: Context, { reply }: Planned, isSettled: boolean): TemplateResult {
  const { words } = context;
  const body = (): TemplateResult =>
    html`<div class="stack">
      ${offers(context, isSettled ? reply.otherOffers : [])}
      <ul class="sentences">${[...reply.details, ...(layerPlan(context)?.savings ?? [])].map((message) => html`<li>${words.message(message)}</li>`)}</ul>
    </div>`;
  return fold(context, 'plan-details', words.say('order.details'), body);
}
