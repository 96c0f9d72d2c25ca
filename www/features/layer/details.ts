/** The figures that the paper gives with each picture. */

import { html, nothing, type TemplateResult } from 'lit';
import { type Inspection, inspect } from '#wasm/page';
import type { Context } from '../../ui/context.ts';

const inspected = new WeakMap<Uint8Array, Inspection>();

export default function details({ words, shown }: Context): TemplateResult | typeof nothing {
  if (!shown || shown.count === 0) return nothing;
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
  return html`<dl class="figures">${Object.entries(figures).map(figure)}</dl>
    <p class="hint legend">${words.say('details.legend')}</p>`;
}
