/** What goes out: to the customer by Send, and to the warehouse on paper. */

import { html, type TemplateResult } from 'lit';
import { type Context, layoutObstacle } from '../../ui/context.ts';
import { saveSheet } from '../../ui/load-sheet.ts';
import type { Part } from '../../ui/on-demand.ts';
import { pngOf, saveFile, savePdf } from '../../ui/save-file.ts';
import sendLayer from '../../ui/send/layer.ts';
import type { Sendable } from '../../ui/send/panel.ts';
import { typesetterFor } from '../../ui/typesetter.ts';
import type { Planned } from './planning.ts';

export interface Sending {
  isBlocked: boolean;
  panel: Part;
  print(): void;
}

/** For the load plan of the Layer's own layout. */
export function layerSending(context: Context): Sending {
  return {
    isBlocked: layoutObstacle(context) !== undefined,
    panel: sendLayer,
    print: () => saveSheet(context),
  };
}

export function planSending(
  context: Context,
  { plan, reply }: Planned,
  link: string,
  isBlocked: boolean,
): Sending {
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
  return {
    isBlocked,
    panel: () => html`<pail-fit-send .context=${context} .result=${result}></pail-fit-send>`,
    print: () => saveDocument('warehouse'),
  };
}

export function printButton({ words }: Context, { isBlocked, print }: Sending): TemplateResult {
  return html`<pail-fit-save .words=${words} .label=${words.say('order.print')} .isDisabled=${isBlocked} .save=${async () => print()}></pail-fit-save>`;
}
