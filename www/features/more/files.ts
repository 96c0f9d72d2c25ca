/** The layout as a drawing, and its centres for spreadsheets, robots and CAD. */

import { html, type TemplateResult } from 'lit';
import { type Context, layoutObstacle } from '../../ui/context.ts';
import { exportLayout, type Format } from '../../ui/layout-files.ts';
import '../../ui/send/save-button.ts';

export default function files(context: Context): TemplateResult {
  const { words } = context;
  const obstacle = layoutObstacle(context);
  if (obstacle) return html`<p class="hint">${obstacle}</p>`;
  const button = (format: Format): TemplateResult =>
    html`<pail-fit-save .words=${words} .label=${format.toUpperCase()} .save=${() => exportLayout(context, format)}></pail-fit-save>`;
  return html`<div class="pair narrow">
    <div class="stack"><h3>${words.say('share.picture')}</h3><div class="row">${button('png')} ${button('svg')}</div></div>
    <div class="stack"><h3>${words.say('share.centres')}</h3><div class="row">${button('csv')} ${button('dxf')}</div></div>
  </div>`;
}
