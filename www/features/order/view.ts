/** The Order view: the headline, the lines and their terms, the pictures, and what to do next. */

import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import type { OrderError } from '#wasm/documents';
import type { Entries, Message } from '#wasm/page';
import { LINE_NAMES } from '../../engine/fields.ts';
import type { Context } from '../../ui/context.ts';
import { element } from '../../ui/define.ts';
import { pastedFile } from '../../ui/import/paste-box.ts';
import { controls } from '../../ui/styles/controls.ts';
import './adding.ts';
import { LatestWork } from '../../engine/side-question.ts';
import { orderLink } from '../../ui/link.ts';
import { sendButton, sendPanel } from '../../ui/send/button.ts';
import type { Adding } from './adding.ts';
import { faultsOf, filledLines, namedEntries, termsEditing } from './editing.ts';
import { type Headline, headline } from './headline.ts';
import { foldOf, lineList } from './line.ts';
import { loadPlanView } from './load-plan.ts';
import { layerPlan } from './meanwhile.ts';
import { offerList, planDetails } from './offers.ts';
import { pictures, type Showing } from './pictures.ts';
import { Planning } from './planning.ts';
import { layerSending, planSending, printButton, type Sending } from './sending.ts';
import { orderStyles } from './styles.ts';
import { terms } from './terms.ts';

/** What the view shows of a plan. */
interface Parts {
  head: Headline;
  /** The names of the values that the plan lacks. */
  asked?: string[];
  /** Warnings, and the requests for those values. They stand below the fields, which must not move under a finger. */
  cautions?: Message[];
  stage?: unknown;
  offers?: unknown;
  sending?: Sending;
  details?: unknown;
  /** For screen readers: only what is final, so that they are not flooded while the user types. */
  announced?: Message | undefined;
}

@element('pail-fit-order')
export class OrderView extends LitElement {
  static override styles = [controls, orderStyles];

  @property({ attribute: false }) context!: Context;
  @state() private showing: Showing = { picture: 'solid', pallet: 0, vehicle: 0 };
  /** Blank while it is being made. */
  @state() private link = '';
  private readonly linking = new LatestWork(() => this.requestUpdate());
  private readonly planning = new Planning({
    changed: () => this.requestUpdate(),
    planned: (plan) => this.context.fire('pailfit-order', plan.record()),
    refused: (errors) => this.report(errors),
    failed: (failure) => this.context.fire('pailfit-error', { field: null, message: String(failure) }),
  });

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.planning.abandon();
  }

  /** The Layer reports the faults of its own bucket, for which a missing figure is none. */
  private report(errors: OrderError[]): void {
    const { words, order, fire } = this.context;
    for (const { field, line, name, message } of order.followsLayer ? [] : errors) {
      const said = words.message(message);
      fire(
        'pailfit-error',
        line === undefined ? { field, message: said } : { field, message: `${name}: ${said}`, line },
      );
    }
  }

  protected override willUpdate(): void {
    const { context, planning } = this;
    const { order, view, words, appUrl } = context;
    const lines = filledLines(context).map(namedEntries);
    const isWanted = this.isConnected && lines.length > 0 && (view.name === 'order' || !order.followsLayer);
    if (isWanted) planning.planFor(order.termEntries(), lines);
    else planning.clear();
    if (view.name !== 'order') return;
    this.linking.follow([order.saved(), words.unit, appUrl], async (signal) => {
      this.link = '';
      const link = await orderLink(context);
      if (!signal.aborted) this.link = link;
    });
  }

  /** If the user has just asked for a line, its first empty box gets the keyboard. */
  protected override updated(): void {
    const { view } = this.context;
    if (view.lineToFill === undefined || view.name !== 'order') return;
    const line = this.renderRoot.querySelector(`[data-line="${view.lineToFill}"]`);
    view.lineToFill = undefined;
    const boxes = [...(line?.querySelectorAll('input') ?? [])];
    const isNew = boxes.every(({ value }) => !value);
    const box = boxes.find(({ name, value }) => !value && (isNew || name !== 'name')) ?? boxes.at(-1);
    box?.focus();
    box?.select();
  }

  private readonly add = (lines: Entries[]): void => {
    const { order, view } = this.context;
    const [line, another] = order.add(lines);
    if (line && !another) view.lineToFill = line.id;
    if (line?.entries().length === 0) view.unfolded.add(foldOf(line));
  };

  /** Several cells make lines, wherever they are pasted. */
  private onPaste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData('text/plain').trim() ?? '';
    if (event.defaultPrevented || !text.includes('\t')) return;
    event.preventDefault();
    void this.renderRoot.querySelector<Adding>('pail-fit-adding')?.take(pastedFile(text, this.context.words));
  }

  protected override render(): TemplateResult | typeof nothing {
    const { context, planning } = this;
    const { words, order, answered, shown } = context;
    if (context.view.name !== 'order') return nothing;
    const faults = faultsOf(context, planning.errors);
    const showsLayer = order.followsLayer && (planning.errors.length > 0 || shown !== answered?.reply.best);
    const parts = showsLayer ? this.ofLayer(faults) : this.ofPlan(faults);
    const { head, asked = [], cautions = [], stage, offers, details, announced } = parts;
    const sending = context.isCompact ? undefined : parts.sending;
    const clear = html`<button class="plain clear" @click=${() => order.clear()}>${words.say('order.clear')}</button>`;
    return html`<div class="order" tabindex="-1" aria-busy=${planning.isBusy} @paste=${this.onPaste}>
        <div class="entry">
          ${headline(context, head, sending && sendButton(context, sending.isBlocked))}
          ${sending && sendPanel(context, sending.isBlocked, sending.panel)}
          ${lineList(context, faults)}
          <pail-fit-adding .context=${context} .add=${this.add}></pail-fit-adding>
          ${terms(context, termsEditing(context, faults), asked)}
          ${head.isStale ? nothing : cautions.map((caution) => html`<p class="notice caution">${words.message(caution)}</p>`)}
        </div>
        ${stage ?? html`<p class="stage empty">${words.say('order.noPlan')}</p>`}
        ${sending ? html`<div class="notes">${offers} ${printButton(context, sending)}</div>` : nothing}
        <div class="foot">${details} ${order.lines.length > 0 && !context.isCompact ? clear : nothing}</div>
      </div>
      <p class="unseen" role="status">${announced && words.message(announced)}</p>`;
  }

  private ofLayer(faults: OrderError[]): Parts {
    const { context } = this;
    const { answered, shown, isStale } = context;
    const plan = layerPlan(context);
    const head: Headline = {
      figures: plan?.figures ?? [],
      invitation: plan ? 'order.incomplete' : 'load.begin',
      isStale,
      doubts:
        answered?.reply.doubts.map((doubt) => [LINE_NAMES.includes(doubt.field) ? 0 : undefined, doubt]) ??
        [],
      faults,
    };
    if (!plan) return { head };
    if (shown?.count === 0)
      return { head, cautions: [shown.sentences.summary], announced: shown.sentences.summary };
    return {
      head,
      asked: plan.requests.map(([name]) => name),
      cautions: plan.requests.map(([, request]) => request),
      stage: loadPlanView(context, plan),
      sending: layerSending(context),
      announced: isStale ? undefined : plan.sentences[0],
    };
  }

  private ofPlan(faults: OrderError[]): Parts {
    const { context, planning, showing } = this;
    const { planned, isCurrent } = planning;
    const isStale = faults.length > 0 || planning.failure !== undefined;
    const { figures = [], warnings = [], requests = [], doubts = [], isFinal = false } = planned?.reply ?? {};
    const head: Headline = {
      figures,
      invitation: 'order.begin',
      isStale,
      standing: this.standing(),
      doubts,
      faults,
    };
    if (!planned) return { head };
    const show = (change: Partial<Showing>): void => {
      this.showing = { ...showing, ...change };
    };
    const isSettled = isCurrent && isFinal && !isStale && doubts.length === 0;
    return {
      head,
      cautions: [...warnings, ...requests.map(([, request]) => request)],
      stage: html`<div class="stage" ?data-stale=${isStale} ?inert=${isStale}>${pictures(context.words, planned, showing, show)}</div>`,
      offers: offerList(context, isSettled ? planned.reply.offers : []),
      sending: planSending(context, planned, this.link, !isSettled),
      details: isStale
        ? nothing
        : planDetails(context, planned.reply.details, isSettled ? planned.reply.otherOffers : []),
      announced: isSettled ? planned.reply.summary : undefined,
    };
  }

  private standing(): TemplateResult | typeof nothing {
    const { planning } = this;
    const { words } = this.context;
    const reply = planning.planned?.reply;
    const retry = (): void => {
      planning.abandon();
      this.requestUpdate();
    };
    if (planning.failure) {
      return html`<p class="stale" role="alert">${words.say('order.failed')} <button class="plain" @click=${retry}>${words.say('page.retry')}</button></p>`;
    }
    if (planning.isBusy) {
      return html`<div class="standing">
        <progress aria-label=${words.say('order.searching')} .value=${planning.progress}></progress>
        <button class="plain" @click=${() => planning.stop()}>${words.say('page.stop')}</button>
      </div>`;
    }
    return reply
      ? html`<div class="standing"><span class="badge" ?data-proven=${reply.isProven}>${words.message(reply.standing)}</span></div>`
      : nothing;
  }
}

export default (context: Context): TemplateResult =>
  html`<pail-fit-order .context=${context}></pail-fit-order>`;
