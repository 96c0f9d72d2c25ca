/** Count against diameter around the current answer. */

import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import {
  type Chart,
  type LayoutReply,
  type Palette,
  paintChart,
  type Staircase,
  type Step,
  staircase,
  staircaseCounts,
  stepAt,
} from '#wasm/page';
import { exactText, PLAIN } from '../../engine/fields.ts';
import { askAside, effortFor, waitForTyping } from '../../engine/side-question.ts';
import { PaintedCanvas } from '../../ui/canvas.ts';
import { type Context, isCountGiven } from '../../ui/context.ts';
import { element } from '../../ui/define.ts';
import { controls } from '../../ui/styles/controls.ts';
import { deckOf, overhangNotice, SideQuestions, usualBest } from './side-questions.ts';

@element('pail-fit-chart')
export class StepChart extends PaintedCanvas {
  @property({ attribute: false }) chart!: Omit<Chart, 'size'>;

  /** The step whose column a pointer is in. */
  stepUnder({ offsetX }: MouseEvent): Step | undefined {
    return this.chart.steps[
      stepAt({ ...this.chart, size: [this.clientWidth, this.clientHeight] }, offsetX) ?? -1
    ];
  }

  protected override paint(
    context: CanvasRenderingContext2D,
    size: [number, number],
    palette: Palette,
  ): void {
    paintChart(context, { ...this.chart, size }, palette);
  }
}

@element('pail-fit-staircase')
export class StaircasePanel extends LitElement {
  static override styles = [
    controls,
    css`
      pail-fit-chart { height: clamp(240px, 30cqw, 340px); cursor: pointer; }
      .steps { display: grid; grid-template-columns: repeat(auto-fill, minmax(98px, 1fr)); gap: 6px; }
      .steps button { padding: 5px 2px; font-size: 13px; font-weight: 450; }
      .steps b { display: block; font-size: 17px; }
      .key { display: flex; flex-wrap: wrap; gap: 2px 18px; }
      .key span::before { content: ''; display: inline-block; width: 22px; margin: 0 6px 4px 0; border-top: 2px solid var(--brand); }
      .key .grid::before { border-top: 2px dashed var(--text); }
    `,
  ];

  @property({ attribute: false }) context!: Context;
  @state() private stairs: Staircase | undefined;
  private readonly questions = new SideQuestions(this);

  protected override willUpdate(): void {
    const { answered, words } = this.context;
    if (!answered) return;
    const { best, isFinal } = answered.reply;
    this.questions.follow([deckOf(this.context), best.count, best.diameter, words.unit, isFinal], (signal) =>
      this.findSteps(this.context, best, signal),
    );
  }

  /** Row patterns show at once, and each step widens as its search ends. */
  private async findSteps(context: Context, shown: LayoutReply, signal: AbortSignal): Promise<void> {
    const found: Step[] = [];
    await waitForTyping(shown.count, signal);
    const best = await usualBest(context, shown, signal);
    const options = { ...effortFor(best.count, !context.search.isStopped), signal };
    this.stairs = staircase(best.layout, found, context.words.unit);
    if (!context.answered?.reply.isFinal) return;
    for (const count of staircaseCounts(best.count)) {
      const reply = await askAside(deckOf(context), { count }, options);
      if (reply) found.push({ count, diameter: reply.best.diameter });
      signal.throwIfAborted();
      this.stairs = staircase(best.layout, found, context.words.unit);
    }
  }

  private pick(step: Step | undefined): void {
    const name = isCountGiven(this.context) ? 'count' : 'diameter';
    if (step) this.context.set({ [name]: exactText(name, step[name]) }, PLAIN);
  }

  protected override render(): TemplateResult {
    const { words, answered } = this.context;
    if (!answered) return html`<p class="hint">${words.say('page.noAnswer')}</p>`;
    if (!this.stairs) return html`<p class="hint" aria-busy="true">${words.say('page.loading')}</p>`;
    const { steps, grid, range, gain } = this.stairs;
    const { count, diameter } = answered.reply.best;
    const labels = steps.map((step) => words.figure(step.diameter, 'asGiven'));
    const button = (step: Step): TemplateResult =>
      html`<button aria-pressed=${step.count === count} @click=${() => this.pick(step)}>
        <b>${words.number(step.count)}</b> ≤\u00a0${words.length(step.diameter, 'asGiven')}
      </button>`;
    return html`<div class="stack" aria-busy=${this.questions.isBusy}>
      ${overhangNotice(this.context)} ${gain ? html`<p>${words.message(gain)}</p>` : nothing}
      <pail-fit-chart
        .chart=${{ steps, grid, range, labels, current: { count, diameter } }}
        .description=${words.say('stairs.chart')}
        @click=${(event: MouseEvent) => this.pick((event.currentTarget as StepChart).stepUnder(event))}
      ></pail-fit-chart>
      <p class="hint key">
        ${words.say('stairs.axes', { unit: words.unit })}
        <span>${words.say('answer.bestFound')}</span> <span class="grid">${words.say('stairs.grid')}</span>
      </p>
      <div class="steps" role="group" aria-label=${words.say('stairs.steps')}>${repeat(steps, (step) => step.count, button)}</div>
      ${this.questions.isBusy ? html`<p class="hint">${words.say('quote.searching')}</p>` : nothing}
      ${this.questions.failure ? html`<p class="notice">${words.say('page.searchFailed')}</p>` : nothing}
    </div>`;
  }
}

export default (context: Context): TemplateResult =>
  html`<pail-fit-staircase .context=${context}></pail-fit-staircase>`;
