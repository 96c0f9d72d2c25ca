/**
 * How the Layer's own layout stacks. It stands in for the order's plan while that lacks a figure, and when the
 * layout on screen is not the best one, such as rows or the one from a link.
 */

import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { type Entries, type LoadReply, type Palette, paintSideView } from '#wasm/page';
import { PaintedCanvas } from '../../ui/canvas.ts';
import type { Context } from '../../ui/context.ts';
import { element } from '../../ui/define.ts';

@element('pail-fit-side-view')
export class SideView extends PaintedCanvas {
  @property({ attribute: false }) entries!: Entries;
  @property({ attribute: false }) layout!: Uint8Array;
  @property({ attribute: false }) label = '';

  protected override paint(
    context: CanvasRenderingContext2D,
    size: [number, number],
    palette: Palette,
  ): void {
    paintSideView(context, this.entries, this.layout, size, this.label, palette);
  }
}

export function loadPlanView({ words, answered, shown, isStale }: Context, plan: LoadReply): TemplateResult {
  const said = plan.sentences.map((message) => words.message(message));
  const picture =
    plan.height === undefined
      ? nothing
      : html`<pail-fit-side-view
          class="picture"
          .entries=${answered?.entries}
          .layout=${shown?.layout}
          .label=${words.length(plan.height, 'up')}
          .description=${`${words.say('load.sideView')} ${said[0]}`}
        ></pail-fit-side-view>`;
  return html`<div class="stage load-plan" ?data-stale=${isStale}>
    ${picture} <ul class="sentences">${said.map((sentence) => html`<li>${sentence}</li>`)}</ul>
  </div>`;
}
