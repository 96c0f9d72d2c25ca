/** The wrap check. It waits for the final answer, and then only uses workers that no search wants. */

import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { type InputError, SteadySearch, WrapCheck, type WrapReport } from '#wasm/documents';
import { attempt } from '../../engine/attempt.ts';
import { runJob } from '../../engine/pool.ts';
import type { Context } from '../../ui/context.ts';
import { element } from '../../ui/define.ts';
import { controls } from '../../ui/styles/controls.ts';
import { withLayout } from './layout-panel.ts';
import './wrap-drawing.ts';

import { linkText } from '#wasm/page';
import { PLAIN } from '../../engine/fields.ts';
import { LAYOUT } from '../../engine/form.ts';

/** More numbers than this say less than the drawing does. */
const MOST_NAMED = 20;

interface Findings {
  refusal?: InputError | undefined;
  hasFailed?: boolean;
  /** It is painted from until the next one takes its place, so it is left to the garbage collector. */
  check?: WrapCheck;
  report?: WrapReport;
  /** Present once the search for a layout that holds is over. */
  steady?: { layout: Uint8Array | undefined };
}

@element('pail-fit-wrap')
export class Wrap extends LitElement {
  static override styles = [
    controls,
    css`
      :host { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(300px, 100%), 1fr)); gap: 14px 28px; }
      .stack { align-content: start; justify-items: start; gap: 10px; }
      .verdict { font-size: 18px; font-weight: 600; line-height: 1.3; }
      .spills { color: var(--danger); }
      .holds { color: var(--good); }
      .picture { display: grid; height: clamp(250px, 36cqw, 440px); padding: 8px; border-radius: 14px; background: var(--tint); }
    `,
  ];

  @property({ attribute: false }) context!: Context;
  @state() private findings: Findings = {};
  private layout: Uint8Array | undefined;
  private abandoning = new AbortController();

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.follow(undefined);
  }

  protected override willUpdate(): void {
    const { answered, shown } = this.context;
    const layout = this.isConnected && answered?.reply.isFinal ? shown?.layout : undefined;
    if (layout !== this.layout) this.follow(layout);
  }

  private follow(layout: Uint8Array | undefined): void {
    this.abandoning.abort();
    this.abandoning = new AbortController();
    this.layout = layout;
    this.findings = {};
    const { signal } = this.abandoning;
    if (!layout) return;
    this.inspect(layout, signal).catch(() => {
      if (!signal.aborted) this.findings = { hasFailed: true };
    });
  }

  private async inspect(layout: Uint8Array, signal: AbortSignal): Promise<void> {
    const { value: check, error } = attempt(() => new WrapCheck(layout));
    this.findings = { refusal: error };
    if (!check) return;
    await runJob(check, { signal, background: true, awaited: true });
    const report = check.report();
    if (!report || signal.aborted) return;
    this.findings = { check, report };
    if (report.verdict === 'holds') return;

    const search = new SteadySearch(check);
    try {
      await runJob(search, { signal, background: true });
      if (!signal.aborted) this.findings = { check, report, steady: { layout: search.found() } };
    } finally {
      search.free();
    }
  }

  protected override render(): TemplateResult {
    const { words, answered } = this.context;
    const { refusal, hasFailed, check, report } = this.findings;
    if (refusal) return html`<p class="hint" role="status">${words.message(refusal.message)}</p>`;
    if (hasFailed) {
      return html`<p class="notice" role="alert">
        ${words.say('wrap.failed')} <button @click=${() => this.follow(this.layout)}>${words.say('page.retry')}</button>
      </p>`;
    }
    const verdict = report ? words.message(report.sentence) : words.say('wrap.checking');
    const hasOutline = report && report.verdict !== 'holds';
    return html`<div class="stack">
        <p class="verdict ${report?.verdict ?? ''}" role="status">${verdict}</p>
        ${hasOutline ? html`<p>${words.say('wrap.outline')}</p>` : nothing}
        ${report ? this.wedges(report.wedged) : nothing} ${hasOutline ? this.offer() : nothing}
        <p class="hint">${words.say('wrap.caveat')}</p>
      </div>
      <div class="picture">
        <pail-fit-wrap-drawing
          .check=${check}
          .sideLabels=${answered?.reply.sides.map((side) => words.length(side, 'asGiven')) as [string, string]}
          .description=${verdict}
        ></pail-fit-wrap-drawing>
      </div>`;
  }

  private wedges(wedged: number[]): TemplateResult | typeof nothing {
    const numbers = wedged.slice(0, MOST_NAMED).join(', ') + (wedged.length > MOST_NAMED ? ' …' : '');
    const sentence = this.context.words.say('wrap.wedges', { count: wedged.length, numbers });
    return wedged.length > 0 ? html`<p>${sentence}</p>` : nothing;
  }

  private offer(): TemplateResult {
    const { words, shown } = this.context;
    const { steady } = this.findings;
    const layout = steady?.layout;
    const key = steady ? (layout ? 'wrap.found' : 'wrap.noneFound') : 'wrap.searching';
    return html`<p role="status">${words.say(key, { count: shown?.count ?? 0 })}</p>
      ${layout ? html`<button class="primary" @click=${() => this.use(layout)}>${words.say('wrap.use')}</button>` : nothing}`;
  }

  private use(layout: Uint8Array): void {
    this.context.set({ [LAYOUT]: linkText(layout) }, PLAIN);
  }
}

export default withLayout((context) => html`<pail-fit-wrap .context=${context}></pail-fit-wrap>`);
