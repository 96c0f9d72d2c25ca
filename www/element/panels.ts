/** What unfolds below the first screen. */

import { html, nothing, type TemplateResult } from 'lit';
import { loadDocuments } from '../engine/wasm.ts';
import type { Context } from './context.ts';
import { onDemand, type Part } from './on-demand.ts';
import { fold } from './views/fold.ts';

/** In page order, by id. The texts `panel.ID` and `panel.ID.hint` say what each is. */
const PANELS: Readonly<Record<string, Part>> = {
  // Selling
  load: onDemand(() => import('../panels/load.ts')),
  staircase: onDemand(() => import('../panels/staircase.ts')),
  compare: onDemand(() => import('../panels/compare.ts')),
  share: onDemand(() => import('../panels/share.ts')),

  // Loading
  wrap: onDemand(() => loadDocuments().then(() => import('../panels/wrap.ts'))),
  print: onDemand(() => loadDocuments().then(() => import('../panels/print.ts'))),
  projection: onDemand(() => loadDocuments().then(() => import('../panels/projection.ts'))),

  // Lists
  list: onDemand(() => import('../panels/list.ts')),

  // The mathematics
  table: onDemand(() => import('../panels/table.ts')),
};

export function panels(context: Context): TemplateResult {
  const { words, view } = context;
  const panel = ([id, part]: [string, Part]): TemplateResult => {
    const title = html`<h2>${words.say(`panel.${id}`)}</h2>
      <span class="hint">${words.say(`panel.${id}.hint`)}</span>`;
    const body = html`<div class="panel-body">${view.unfolded.has(id) ? part(context) : nothing}</div>`;
    return fold(context, id, title, body);
  };
  return html`<div class="panels">${Object.entries(PANELS).map(panel)}</div>`;
}
