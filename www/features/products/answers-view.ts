/** "Answer all" with its terms, and what takes its place while it runs and once it has ended. */

import { html, nothing, type TemplateResult } from 'lit';
import { doubtsOf, type Entries, figuresOf } from '#wasm/page';
import { PLAIN, PRODUCT_NAMES, TERM_NAMES } from '../../engine/fields.ts';
import { withUsualMargin } from '../../engine/form.ts';
import type { SavedList } from '../../engine/list/format.ts';
import { USUAL_LIMITS } from '../../engine/order/draft.ts';
import { only } from '../../engine/values.ts';
import { palletChoice, vehicleChoice } from '../../ui/choices.ts';
import type { Context } from '../../ui/context.ts';
import { doubtQuestion } from '../../ui/doubts.ts';
import { field } from '../../ui/field.ts';
import { lineOf } from '../../ui/picked-product.ts';
import { explain } from '../../ui/product-list.ts';
import type { Answers } from './answers.ts';

const SHOWN_TERMS = ['pallet', 'max-height', 'vehicle'];

/** What the Layer says about the pallet and the limits, without its own bucket. A stack gets a limit unless that was cleared. */
export function termsOf({ form, view }: Context): Entries {
  const names = TERM_NAMES.filter((name) => !view.product || !PRODUCT_NAMES.includes(name));
  const usual = form.wasSet('max-height')
    ? []
    : [{ name: 'max-height', text: USUAL_LIMITS['max-height'], reading: PLAIN }];
  return [...only(withUsualMargin(form.entries()), names), ...usual];
}

function terms(context: Context, list: SavedList): TemplateResult {
  const { words, form } = context;
  const has = (name: 'height' | 'quantity'): boolean => list.products.some((product) => product[name]);
  const entries = termsOf(context);
  const [preset] = form.wasSet('max-height')
    ? []
    : only(entries, ['max-height']).flatMap((entry) => [...figuresOf(entry)]);
  const others = entries.filter(({ name }) => !SHOWN_TERMS.includes(name));
  // A value that shapes the answers is never hidden.
  return html`<div class="boxes limits">
    ${palletChoice(context)} ${has('height') ? field(context, 'max-height', { preset, label: words.say('order.maxHeight') }) : nothing}
    ${has('quantity') ? vehicleChoice(context) : nothing} ${others.map(({ name }) => field(context, name))}
  </div>`;
}

/** `hasDoubts` is about the products. */
export function answersView(
  context: Context,
  list: SavedList,
  answers: Answers | undefined,
  start: () => void,
  hasDoubts: boolean,
): TemplateResult {
  const { words, order } = context;
  const doubts = doubtsOf([...termsOf(context), { name: 'diameter', text: '300 mm', reading: PLAIN }]);
  const isInDoubt = hasDoubts || doubts.length > 0;
  const isRunning = answers?.state === 'running';
  const isEnded = answers?.state === 'ended';
  const total = list.products.length;
  const download = (kind: 'xlsx' | 'csv'): TemplateResult =>
    html`<button class=${kind === 'xlsx' ? 'primary' : ''} ?disabled=${isInDoubt} @click=${() => answers?.download(kind, words)}>${words.say(`lists.export.${kind}`)}</button>`;
  const planAll = (): void => {
    order.add(list.products.filter(({ quantity }) => quantity).map(lineOf));
    context.show('order');
  };
  const ordered = list.products.filter(({ quantity }) => quantity).length;
  // One button for starting and stopping, so that the keyboard's focus stays on it.
  return html`<div class="stack card" tabindex="-1">
    ${terms(context, list)} ${context.isTyping ? nothing : doubts.map((doubt) => doubtQuestion(context, doubt))}
    <div class="actions">
      <button class=${isRunning || isEnded ? '' : 'primary'} @click=${isRunning ? () => answers.stop() : start}>
        ${words.say(isRunning ? 'lists.stop' : 'lists.answerAll')}
      </button>
      ${ordered > 0 && !order.hasOwnLines ? html`<button @click=${planAll}>${words.say('lists.planAll')}</button>` : nothing}
      ${isEnded ? [download('xlsx'), download('csv')] : nothing}
    </div>
    ${
      isRunning
        ? html`<label class="hint"><span>${words.say('lists.progress', { done: answers.done, total })}</span> <progress .value=${answers.done / total}></progress></label>`
        : nothing
    }
    <div role="status" class="summary">${isEnded ? summary(context, answers, isInDoubt) : nothing}</div>
    ${answers?.failure ? html`<p class="notice" role="alert">${explain(answers.failure, words)}</p>` : nothing}
  </div>`;
}

function summary(
  { words }: Context,
  { done, refused, requests, list }: Answers,
  isInDoubt: boolean,
): TemplateResult {
  const total = list.products.length;
  const answered = { done: Math.max(done - refused.length, 0), total };
  const request = ([name, message]: Answers['requests'][number]): TemplateResult =>
    html`<p class="hint">${TERM_NAMES.includes(name) ? words.message(message) : words.texts[`lists.without.${name}`]}</p>`;
  return html`<p><b>${words.say(done < total ? 'lists.stopped' : 'lists.answered', answered)}</b></p>
    ${isInDoubt ? html`<p class="stale">${words.say('doubt.first')}</p>` : nothing} ${requests.map(request)}`;
}
