/** What is proven, the room at the edges, and the figures that the paper gives with each picture. */

import { html, nothing, type TemplateResult } from 'lit';
import { type Inspection, inspect } from '#wasm/page';
import { type Context, layoutObstacle } from '../../ui/context.ts';
import './certificate.ts';
import { standing } from './standing.ts';

const inspected = new WeakMap<Uint8Array, Inspection>();

export default function details(context: Context): TemplateResult {
  const { words, answered, shown } = context;
  if (!answered || !shown || shown.count === 0)
    return html`<p class="hint">${words.say('floor.noLayout')}</p>`;
  const inspection = inspected.get(shown.layout) ?? inspect(shown.layout);
  inspected.set(shown.layout, inspection);
  const figures = {
    radius: words.length(inspection.radius, 'down'),
    distance: inspection.distance === undefined ? '–' : words.number(inspection.distance, 4),
    density: words.percentage(inspection.density),
    contacts: words.number(inspection.contacts),
    loose: words.number(inspection.loose),
    symmetry: words.say(`details.symmetry.${inspection.symmetry}`),
  };
  const figure = ([name, value]: [string, string]): TemplateResult =>
    html`<div><dt>${words.say(`details.${name as keyof typeof figures}`)}</dt><dd data-figure=${name}>${value}</dd></div>`;
  const notes = [shown.sentences.summary, answered.reply.rowsRemark, shown.sentences.room];
  const { isProven, best, bound } = answered.reply;
  const certificate = html`<pail-fit-certificate .words=${words} .layout=${best.layout} .bound=${bound}></pail-fit-certificate>`;
  return html`<div class="stack details">
    <div>${notes.map((note) => (note ? html`<p>${words.message(note)}</p>` : nothing))}</div>
    ${standing(context, answered.reply)} ${isProven && !layoutObstacle(context) ? certificate : nothing}
    <dl class="figures">${Object.entries(figures).map(figure)}</dl>
    <p class="hint">${words.say('details.legend')}</p>
  </div>`;
}
