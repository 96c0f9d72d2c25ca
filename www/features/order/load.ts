/** Layers, pallets and vehicles for the layout on screen. */

import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import {
  type Entries,
  type LoadReply,
  loadPlan,
  type Message,
  type Palette,
  paintSideView,
} from '#wasm/page';
import { PaintedCanvas } from '../../ui/canvas.ts';
import type { Context } from '../../ui/context.ts';
import { element } from '../../ui/define.ts';
import { loadFields } from '../../ui/load-fields.ts';
import { controls } from '../../ui/styles/controls.ts';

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

@element('pail-fit-load')
export class LoadPanel extends LitElement {
  static override styles = [
    controls,
    css`
      :host { display: grid; grid-template-columns: minmax(0, 1fr); align-items: start; gap: 14px 28px; }
      /* Labels of one and of two lines leave their boxes level. */
      .pair { gap: 0 10px; }
      .pair > .field { display: grid; grid-template: subgrid / minmax(0, 1fr); grid-row: span 3; }
      .pair > .field label { align-self: end; line-height: 1.25; hyphens: auto; }
      .pair > .field p { margin-bottom: 10px; }
      summary { width: fit-content; min-height: 32px; margin-bottom: 4px; font-size: 14px; font-weight: 550; color: var(--brand); }
      .plan { display: flex; flex-wrap: wrap; gap: 14px 24px; padding: 14px; border-radius: 14px; background: var(--tint); }
      .plan > div { flex: 3 1 270px; align-content: start; }
      pail-fit-side-view { flex: 2 1 220px; height: 300px; }
      dl { display: flex; flex-wrap: wrap; gap: 8px 22px; }
      dl div { display: flex; flex-direction: column-reverse; }
      dd { font-size: 30px; font-weight: 700; line-height: 1.1; color: var(--brand); }
      ul { padding: 0; list-style: none; font-size: 15px; }
      li + li { margin-top: 4px; }
      ul.notice { padding: 8px 12px; font-size: 14px; }
      [data-stale] dd { color: var(--muted); text-decoration: line-through 2px; }
      @container frame (min-width: 720px) { :host { grid-template-columns: clamp(290px, 30%, 372px) minmax(0, 1fr); } }
    `,
  ];

  @property({ attribute: false }) context!: Context;

  protected override render(): TemplateResult {
    const { words, answered, shown, isStale } = this.context;
    const plan = answered && shown && loadPlan(answered.entries, shown.layout);
    const said = plan?.record && !isStale ? [...plan.stack.slice(0, 1), ...plan.order.slice(0, 3)] : [];
    return html`<div>${loadFields(this.context, plan?.requests.map(([name]) => name) ?? [])}</div>
      <div class="plan" ?data-stale=${isStale}>
        <div class="stack">
          ${isStale ? html`<p class="notice">${words.say('page.stale')}</p>` : nothing}
          ${plan?.record ? this.results(plan) : html`<p class="hint">${words.say('load.begin')}</p>`}
        </div>
        ${plan ? this.sideView(plan) : nothing}
      </div>
      <p class="unseen" aria-live="polite">${said.map((message) => words.message(message)).join(' ')}</p>`;
  }

  private results({ record, stack, order, requests }: LoadReply): TemplateResult {
    const { words } = this.context;
    const figures = (['layers', 'per_pallet', 'pallets', 'vehicles'] as const).flatMap((name) => {
      const count = record?.[name];
      if (typeof count !== 'number') return [];
      return html`<div>
        <dt class="hint">${words.say(`load.figure.${name}`)}</dt>
        <dd data-figure=${name}>${words.number(count)}</dd>
      </div>`;
    });
    const list = (messages: Message[], kind = ''): TemplateResult | typeof nothing =>
      messages.length === 0
        ? nothing
        : html`<ul class=${kind}>${messages.map((message) => html`<li>${words.message(message)}</li>`)}</ul>`;
    const questions = requests.map(([, request]) => request);
    return html`${figures.length > 0 ? html`<dl>${figures}</dl>` : nothing} ${list(stack)} ${list(order)}
      ${list(questions, 'notice')}`;
  }

  private sideView({ height, stack }: LoadReply): TemplateResult | typeof nothing {
    const { words, answered, shown } = this.context;
    if (height === undefined || !answered || !shown) return nothing;
    const summary = stack.slice(0, 1).map((message) => words.message(message));
    return html`<pail-fit-side-view
      .entries=${answered.entries}
      .layout=${shown.layout}
      .label=${words.length(height, 'up')}
      .description=${`${words.say('load.sideView')} ${summary}`}
    ></pail-fit-side-view>`;
  }
}

export default (context: Context): TemplateResult =>
  html`<pail-fit-load .context=${context}></pail-fit-load>`;
