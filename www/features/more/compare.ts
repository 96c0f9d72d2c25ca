/** The same bucket on the standard pallets and the user's own sizes. */

import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { property, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { type LayoutReply, type Placing, type Reply, rankPallets } from '#wasm/page';
import { PLAIN } from '../../engine/fields.ts';
import type { Context } from '../../ui/context.ts';
import { element } from '../../ui/define.ts';
import { controls } from '../../ui/styles/controls.ts';
import './size-editor.ts';
import { USUAL_MARGIN } from '../../engine/form.ts';
import { askAside, effortFor, waitForTyping } from '../../engine/side-question.ts';
import { knownPallets } from '../../ui/choices.ts';
import { deckOf, overhangNotice, SideQuestions } from './side-questions.ts';

interface Candidate {
  names: string[];
  /** The text that chooses it. */
  pallet: string;
  sides: [number, number];
}

@element('pail-fit-compare')
export class Compare extends LitElement {
  static override styles = [
    controls,
    css`
      ol { display: grid; grid-template-columns: repeat(auto-fill, minmax(280px, 1fr)); gap: 8px; padding: 0; list-style: none; }
      li button { display: grid; grid-template-columns: 88px minmax(0, 1fr) auto; align-items: center; gap: 10px; width: 100%; height: 100%; padding: 8px 12px 8px 8px; border-color: var(--line); color: inherit; font-weight: 400; text-align: left; overflow-wrap: anywhere; }
      li button[aria-current='true'] { border-color: var(--brand); box-shadow: inset 0 0 0 1px var(--brand); }
      pail-fit-drawing { height: 72px; }
      li span span, li b { display: block; margin-block: 2px; }
      .count { font-size: 26px; font-weight: 700; color: var(--brand); }
    `,
  ];

  @property({ attribute: false }) context!: Context;
  /** By the candidate's sides. */
  @state() private offers: ReadonlyMap<string, LayoutReply> = new Map();
  /** What the offers are for. */
  private bucket = '';
  private candidates: Candidate[] = [];
  private readonly questions = new SideQuestions(this);

  protected override willUpdate(): void {
    const { answered, words } = this.context;
    if (!answered) return;
    const { best, sides, isFinal } = answered.reply;
    this.candidates = candidates(sides, words.say('compare.current'));
    const spaces = deckOf(this.context).filter(({ name }) => name !== 'pallet');
    const bucket = JSON.stringify([spaces, best.diameter]);
    if (bucket !== this.bucket) Object.assign(this, { bucket, offers: new Map() });
    const sizes = this.candidates.map((candidate) => String(candidate.sides)).sort();
    this.questions.follow([bucket, sizes, isFinal], (signal) => this.compare(best, isFinal, signal));
  }

  /** What is known comes first, so that the list is whole before any search is waited for. */
  private async compare(best: LayoutReply, maySearch: boolean, signal: AbortSignal): Promise<void> {
    await waitForTyping(best.count, signal);
    const [deck, offers, { candidates }] = [deckOf(this.context), new Map<string, LayoutReply>(), this];
    const searching = maySearch ? [effortFor(best.count, !this.context.search.isStopped)] : [];
    for (const options of [{ stop: AbortSignal.abort() }, ...searching]) {
      for (const { pallet, sides } of candidates) {
        const reply = await askAside(deck, { pallet, diameter: best.diameter }, { ...options, signal });
        signal.throwIfAborted();
        if (reply) offers.set(String(sides), reply.best);
        if (!options.stop) this.offers = new Map(offers);
      }
      this.offers = new Map(offers);
    }
  }

  protected override render(): TemplateResult {
    const { words, answered } = this.context;
    return html`<div class="stack">
      ${overhangNotice(this.context)} ${answered ? this.ranking(answered.reply) : nothing}
      ${this.questions.isBusy ? html`<p class="hint">${words.say('quote.searching')}</p>` : nothing}
      ${this.questions.failure ? html`<p class="notice">${words.say('page.searchFailed')}</p>` : nothing}
      <pail-fit-size-editor .context=${this.context}></pail-fit-size-editor>
    </div>`;
  }

  private ranking({ best, sides: current }: Reply): TemplateResult {
    const { words, form, set } = this.context;
    const answers = this.candidates.flatMap((candidate) => {
      const isCurrent = String(candidate.sides) === String(current);
      const offer = isCurrent && !form.wasSet(USUAL_MARGIN) ? best : this.offers.get(String(candidate.sides));
      return offer ? [{ ...candidate, ...offer, isCurrent }] : [];
    });
    const card = ({ index, rank, perSquareMetre }: Placing): TemplateResult => {
      const { names, pallet, sides, count, layout, isCurrent } = answers[index] as (typeof answers)[number];
      return html`<li>
        <button aria-current=${isCurrent} @click=${() => isCurrent || set({ pallet }, PLAIN)}>
          <pail-fit-drawing aria-hidden="true" .layout=${layout}></pail-fit-drawing>
          <span>
            <b>${rank}. ${names.join(', ')}</b>
            <span class="hint">${words.sides(sides)}</span>
            <span class="hint">${words.say('compare.density', { density: words.number(perSquareMetre, 2) })}</span>
          </span>
          <span class="count">${words.number(count)}<span class="unseen"> ${words.say('compare.perLayer')}</span></span>
        </button>
      </li>`;
    };
    return html`<p>${words.say('compare.lead', { diameter: words.length(best.diameter, 'down') })}</p>
      <ol aria-busy=${this.questions.isBusy}>
        ${repeat(rankPallets(answers), ({ index }) => String(answers[index]?.sides), card)}
      </ol>`;
  }
}

/** Pallets of one size share a place in the ranking. */
function candidates(current: [number, number], currentName: string): Candidate[] {
  const bySize = new Map<string, Candidate>();
  for (const { id, name, sides } of knownPallets()) {
    const candidate = bySize.get(String(sides)) ?? { names: [], pallet: id, sides };
    bySize.set(String(sides), { ...candidate, names: [...candidate.names, name] });
  }
  const unsaved = { names: [currentName], pallet: `${current.join('x')}mm`, sides: current };
  return [...bySize.values(), ...(bySize.has(String(current)) ? [] : [unsaved])];
}

export default (context: Context): TemplateResult =>
  html`<pail-fit-compare .context=${context}></pail-fit-compare>`;
