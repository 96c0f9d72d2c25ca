/** Near misses: sentences that one tap applies. */

import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { type Advice, type NearMiss, nearMisses, type Offer } from '#wasm/page';
import { PLAIN } from '../../engine/form.ts';
import type { Context } from '../../ui/context.ts';
import { element } from '../../ui/define.ts';
import { askAside, deckOf, isCountGiven, patience, SideQuestions, settle } from '../../ui/side-questions.ts';
import { controls } from '../../ui/styles/controls.ts';

const NO_ADVICE: Advice = { misses: [], warning: undefined };

@element('pail-fit-near')
export class Near extends LitElement {
  static override styles = [
    controls,
    css`
      div { display: grid; gap: 6px; }
      div:focus-visible { outline: none; }
      button { display: flex; align-items: center; gap: 10px; padding: 6px 12px; text-align: left; text-wrap: balance; font-weight: 500; border-color: var(--line); }
      button::after { content: ''; flex: none; width: 7px; height: 7px; margin-left: auto; border: solid; border-width: 2px 2px 0 0; rotate: 45deg; }
      .notice { padding: 8px 12px; font-size: 14px; }
      p:empty { position: absolute; }
    `,
  ];

  @property({ attribute: false }) context!: Context;
  @state() private advice = NO_ADVICE;
  /** The last find that the answer was asked again for, so that it is asked only once. */
  private passedOn: number | undefined;
  private readonly questions = new SideQuestions(this);

  protected override willUpdate(): void {
    const { answered, shown, words } = this.context;
    const isRows = shown === answered?.reply.rows;
    const layout = [shown?.count, shown?.diameter, isRows, isCountGiven(this.context)];
    const isReady = answered?.reply.isFinal && shown && shown !== answered.reply.linked;
    this.questions.follow([deckOf(this.context), layout, words.unit, isReady], async (signal) => {
      this.advice = NO_ADVICE;
      if (isReady) await this.advise(this.context, shown, isRows, signal);
    });
  }

  private async advise(context: Context, shown: Offer, isRows: boolean, signal: AbortSignal): Promise<void> {
    await settle(shown.count, signal);
    const [deck, options] = [deckOf(context), { ...patience(context), signal }];
    const widest = async (count: number): Promise<Offer | undefined> => {
      const reply = await askAside(deck, { count }, options);
      return (isRows ? reply?.rows : undefined) ?? reply?.best;
    };
    const advice = (wider?: Offer, more?: Offer): Advice =>
      nearMisses(
        context.answered?.entries ?? [],
        context.words.unit,
        shown.layout,
        wider?.layout,
        more?.layout,
      );

    const wider = await widest(shown.count - Number(isCountGiven(context)));
    this.advice = { ...NO_ADVICE, warning: advice(wider).warning };
    const more = await widest(shown.count + 1);
    // This search can succeed where the answer's gave up. Asked again, the answer gains from it.
    const isFound = more && more.diameter >= shown.diameter && !isCountGiven(context) && !options.stop;
    if (isFound && more.diameter !== this.passedOn) {
      this.passedOn = more.diameter;
      return context.set({});
    }
    const { misses, warning } = advice(wider, more);
    const certain = misses.filter((miss) => miss.countToConfirm === undefined);
    const doubtful = misses.find((miss) => miss.countToConfirm !== undefined);
    this.advice = { misses: certain, warning };
    if (!doubtful || isRows) return;
    const changed = await askAside(
      deck,
      { diameter: shown.diameter, [doubtful.name]: doubtful.value },
      options,
    );
    if (changed && changed.best.count >= (doubtful.countToConfirm ?? 0)) this.advice = { misses, warning };
  }

  private apply({ name, value }: NearMiss): void {
    // The button is about to go, and the keyboard's place would go with it.
    this.renderRoot.querySelector('div')?.focus({ preventScroll: true });
    this.context.set({ [name]: String(value) }, PLAIN);
  }

  protected override render(): TemplateResult {
    const { words } = this.context;
    const { misses, warning } = this.advice;
    return html`<div role="group" tabindex="-1" aria-label=${words.say('near.title')} aria-busy=${this.questions.isBusy}>
      <p aria-live="polite" class=${warning ? 'notice' : ''}>${warning ? words.message(warning) : nothing}</p>
      ${misses.map((miss) => html`<button @click=${() => this.apply(miss)}>${words.message(miss.message)}</button>`)}
    </div>`;
  }
}

export default (context: Context): TemplateResult =>
  html`<pail-fit-near .context=${context}></pail-fit-near>`;
