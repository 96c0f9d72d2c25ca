/** More: what few need. Each panel is downloaded when it is first opened. */

import { html, type TemplateResult } from 'lit';
import { namesIn } from '../../engine/fields.ts';
import { loadDocuments } from '../../engine/wasm.ts';
import type { Context } from '../../ui/context.ts';
import { field } from '../../ui/field.ts';
import { fold } from '../../ui/fold.ts';
import { onDemand, type Part } from '../../ui/on-demand.ts';
import { layerSuggestions } from '../../ui/suggestion.ts';

function spaces(context: Context): TemplateResult {
  const names = namesIn('deck').filter((name) => name !== 'pallet');
  return html`<div class="pair narrow">${names.map((name) => field(context, name, { preset: 0 }))}</div>`;
}

/** In page order, by id. The text `panel.ID` says what each is. */
const PANELS = {
  spaces,
  near: (context) => html`<div class="narrow">${layerSuggestions(context)}</div>`,
  staircase: onDemand(() => import('./staircase.ts')),
  compare: onDemand(() => import('./compare.ts')),
  print: onDemand(() => loadDocuments().then(() => import('./print.ts'))),
  projection: onDemand(() => loadDocuments().then(() => import('./projection/panel.ts'))),
  wrap: onDemand(() => loadDocuments().then(() => import('./wrap.ts'))),
  files: onDemand(() => import('./files.ts')),
  details: onDemand(() => import('./details.ts')),
  table: onDemand(() => import('./table.ts')),
} satisfies Record<string, Part>;

export function moreView(context: Context): TemplateResult {
  const { words } = context;
  const panel = ([id, part]: [string, Part]): TemplateResult =>
    fold(context, id, html`<h2>${words.say(`panel.${id as keyof typeof PANELS}`)}</h2>`, () => part(context));
  const panels = (): TemplateResult => html`<div class="panels">${Object.entries(PANELS).map(panel)}</div>`;
  return html`<div class="more">${fold(context, 'more', words.say('page.more'), panels)}</div>`;
}
