/** The answer: one large number, one sentence, the drawing, and what else there is to know. */

import { html, nothing, type TemplateResult } from 'lit';
import type { Offer, Reply } from '#wasm/page';
import type { Context } from '../../ui/context.ts';
import '../../ui/drawing.ts';
import { onDemand } from '../../ui/on-demand.ts';
import { linkNotice, loadErrors } from './notices.ts';
import { proofButton, proofProgress } from './proof.ts';

const nearMisses = onDemand(() => import('./suggestions.ts'));
const details = onDemand(() => import('./details.ts'));

export function answer(context: Context, isFull: boolean): TemplateResult | typeof nothing {
  const { words, answered, shown, isStale, view } = context;
  if (!answered || !shown) {
    return html`<div class="stage empty">${words.say('page.noAnswer')} ${loadErrors(context)}</div>`;
  }
  const { reply } = answered;
  const summary = words.message(shown.sentences.summary);
  const toggleDetails = (): void => {
    view.showsDetails = !view.showsDetails;
    context.refresh();
  };
  return html`
    <div class="headline" ?data-stale=${isStale}>
      <p class="number">${number(context, shown)}</p>
      <p class="sentence">${summary}</p>
      ${isStale ? html`<p class="stale">${words.say('page.stale')}</p>` : nothing}
      ${loadErrors(context)} ${linkNotice(context)}
    </div>
    <div class="stage" ?data-stale=${isStale}>
      <pail-fit-drawing
        .layout=${shown.layout}
        .sideLabels=${reply.sides.map((side) => words.length(side, 'asGiven')) as [string, string]}
        .showsDetails=${view.showsDetails}
        .description=${`${words.say('page.drawing')} ${summary}`}
      ></pail-fit-drawing>
      <div class="tools">
        ${reply.rows && !reply.linked ? layoutSwitch(context, reply.best, reply.rows) : nothing}
        <button class="details-button" aria-pressed=${view.showsDetails} @click=${toggleDetails}>
          ${words.say('page.details')}
        </button>
      </div>
      ${view.showsDetails ? details(context) : nothing}
    </div>
    <div class="notes" ?data-stale=${isStale} ?inert=${isStale}>
      ${standing(context, reply, shown)}
      ${[reply.rowsRemark, shown.sentences.room].map((note) =>
        note
          ? html`<p class=${note.key === 'answer.overhang' ? 'error' : ''}>${words.message(note)}</p>`
          : nothing,
      )}
      ${isFull ? laterAdvice(context) : nothing}
    </div>
  `;
}

/** Its code is not fetched until there has been a final answer, which must not wait for it. */
function laterAdvice(context: Context): unknown {
  if (context.answered?.reply.isFinal) context.view.unfolded.add('near');
  return context.view.unfolded.has('near') ? nearMisses(context) : nothing;
}

function isCountGiven({ answered }: Context): boolean {
  return answered?.entries.some(({ name }) => name === 'count') ?? false;
}

function number(context: Context, offer: Offer): TemplateResult {
  const { words } = context;
  if (!isCountGiven(context)) return html`${words.number(offer.count)}`;
  return html`${words.figure(offer.diameter, 'down')}<small>&nbsp;${words.unit}</small>`;
}

function layoutSwitch(context: Context, best: Offer, rows: Offer): TemplateResult {
  const { words, view } = context;
  const choice = (offer: Offer, key: 'page.withTemplate' | 'page.inRows'): TemplateResult => {
    const choose = (): void => {
      view.prefersRows = offer === rows;
      context.refresh();
    };
    const figure = isCountGiven(context) ? words.length(offer.diameter, 'down') : offer.count;
    return html`<button aria-pressed=${offer === context.shown} @click=${choose}>
      ${words.say(key, { figure })}
    </button>`;
  };
  return html`<div class="switch" role="group" aria-label=${words.say('page.layout')}>
    ${choice(best, 'page.withTemplate')} ${choice(rows, 'page.inRows')}
  </div>`;
}

function standing(context: Context, reply: Reply, shown: Offer): TemplateResult | typeof nothing {
  const { words, search } = context;
  const isSearching = search.progress !== undefined;
  // One button in both states, so that the keyboard's focus stays on it.
  const onClick = (): void => (isSearching ? search.stop() : search.searchLonger());
  const button = html`<button @click=${onClick}>${words.say(isSearching ? 'page.stop' : 'page.longer')}</button>`;
  const progress = html`<label class="searching">
    ${words.say('page.searching')} <progress .value=${search.progress ?? 0}></progress>
  </label>`;
  // What is proven is about the best layout, and must not seem to be said of a poorer one.
  const badge =
    shown === reply.best
      ? html`<span class="badge" ?data-proven=${reply.isProven}>${words.message(reply.standing)}</span>`
      : html`<span class="badge">${words.say(reply.linked ? 'share.linked' : 'page.bestRows')}</span>`;
  if (!reply.limit) return nothing;
  const { proving } = search;
  return html`<div class="standing">
      ${isSearching ? progress : (proofProgress(context) ?? html`<p>${badge} ${words.message(reply.limit)}</p>`)}
      <div class="row">
        ${isSearching || (reply.isSearchable && !proving?.step) ? button : nothing} ${proofButton(context)}
      </div>
    </div>
    ${proving?.shortfall ? html`<p class="hint" role="status">${words.message(proving.shortfall)}</p>` : nothing}`;
}

export function instructions({ words, shown, isStale }: Context): TemplateResult | typeof nothing {
  const steps = shown?.sentences.instructions ?? [];
  if (steps.length === 0) return nothing;
  return html`<section class="instructions" ?data-stale=${isStale} ?inert=${isStale}>
    <h2>${words.say('page.instructions')}</h2>
    <ol>
      ${steps.map((step) => html`<li>${words.message(step)}</li>`)}
    </ol>
  </section>`;
}

/** For screen readers: only what is final, so that they are not flooded while the user types. */
export function announcement({ words, answered, shown, isStale }: Context): string {
  if (!answered?.reply.isFinal || !shown || isStale) return '';
  const summary = words.message(shown.sentences.summary);
  return shown === answered.reply.best ? `${summary} ${words.message(answered.reply.standing)}.` : summary;
}
