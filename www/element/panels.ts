/** What unfolds below the first screen. */

import { html, nothing, type TemplateResult } from 'lit';
import { loadDocuments } from '../engine/wasm.ts';
import type { Context } from '../ui/context.ts';
import { fold } from '../ui/fold.ts';
import { onDemand, type Part } from '../ui/on-demand.ts';

/** In page order, by id. The texts `panel.ID` and `panel.ID.hint` say what each is. */
const PANELS = {
  // Selling
  load: onDemand(() => import('../features/order/load.ts')),
  staircase: onDemand(() => import('../features/more/staircase.ts')),
  compare: onDemand(() => import('../features/more/compare.ts')),
  share: onDemand(() => import('../features/more/share.ts')),

  // Loading
  wrap: onDemand(() => loadDocuments().then(() => import('../features/more/wrap.ts'))),
  print: onDemand(() => loadDocuments().then(() => import('../features/more/print.ts'))),
  projection: onDemand(() => loadDocuments().then(() => import('../features/more/projection/panel.ts'))),

  // Lists
  list: onDemand(() => import('../features/products/view.ts')),

  // The mathematics
  table: onDemand(() => import('../features/more/table.ts')),
};

export function panels(context: Context): TemplateResult {
  const { words, view } = context;
  const panel = ([id, part]: [string, Part]): TemplateResult => {
    const title = html`<h2>${words.say(`panel.${id as keyof typeof PANELS}`)}</h2>
      <span class="hint">${words.say(`panel.${id as keyof typeof PANELS}.hint`)}</span>`;
    const body = html`<div class="panel-body">${view.unfolded.has(id) ? part(context) : nothing}</div>`;
    return fold(context, id, title, body);
  };
  return html`<div class="panels">${Object.entries(PANELS).map(panel)}</div>`;
}
