/** The "Answer all" button with its terms, and what takes its place while it runs and once it has ended. */

import { html, nothing, type TemplateResult } from 'lit';
import type { Entries } from '#wasm/documents';
import { figuresOf, presetOf } from '#wasm/page';
import { LOAD_NAMES } from '../../engine/form.ts';
import { FIELDS, type SavedList } from '../../engine/list/format.ts';
import type { Context } from '../../ui/context.ts';
import { field } from '../../ui/field.ts';
import { vehicleChoice } from '../../ui/load-fields.ts';
import { explain } from '../../ui/product-list.ts';
import type { Answers } from './answers.ts';

const TERMS = ['pallet', 'gap', 'margin', ...LOAD_NAMES].filter(
  (name) => !FIELDS.some((own) => own === name),
);

/** What the calculator says about the pallet and the limits, without its own bucket. */
export function termsOf({ form }: Context): Entries {
  return form.entries().filter(({ name }) => TERMS.includes(name));
}

export function answersView(
  context: Context,
  list: SavedList,
  answers: Answers | undefined,
  start: () => void,
): TemplateResult {
  const { words, form } = context;
  const [length, width] = figuresOf(form.entry('pallet'));
  const pallet = length && width ? words.sides([length, width]) : form.entry('pallet').text;
  const has = (name: 'height' | 'quantity'): boolean => list.products.some((product) => product[name]);
  const maxHeight = (): TemplateResult =>
    field(context, 'max-height', { label: words.say('field.max-height'), unit: words.unit });
  const limits = html`<div class="boxes limits">
    ${has('height') ? maxHeight() : nothing} ${has('quantity') ? vehicleChoice(context, presetOf(form.entry('vehicle'))) : nothing}
  </div>`;
  const isRunning = answers?.state === 'running';
  const isEnded = answers?.state === 'ended';
  const total = list.products.length;
  const download = (kind: 'xlsx' | 'csv'): TemplateResult =>
    html`<button class=${kind === 'xlsx' ? 'primary' : ''} @click=${() => answers?.download(kind, words)}>${words.say(`lists.export.${kind}`)}</button>`;
  // One button for both, so that the keyboard's focus stays on it.
  return html`<div class="stack card">
    <p class="hint">${words.say('lists.terms', { pallet })}</p>
    ${has('height') || has('quantity') ? limits : nothing}
    <div class="row">
      <button class=${isRunning || isEnded ? '' : 'primary'} @click=${isRunning ? () => answers.stop() : start}>
        ${words.say(isRunning ? 'lists.stop' : 'lists.answerAll')}
      </button>
      ${isRunning ? html`<span class="hint">${words.say('lists.progress', { done: answers.done, total })}</span>` : nothing}
      ${isEnded ? html`<span class="row">${download('xlsx')} ${download('csv')}</span>` : nothing}
    </div>
    ${isRunning ? html`<progress aria-label=${words.say('lists.answerAll')} .value=${answers.done / total}></progress>` : nothing}
    <div role="status" class="summary">${isEnded ? summary(context, answers) : nothing}</div>
    ${answers?.failure ? html`<p class="notice" role="alert">${explain(answers.failure, words)}</p>` : nothing}
  </div>`;
}

function summary({ words }: Context, { done, refused, requests, list }: Answers): TemplateResult {
  const total = list.products.length;
  const answered = { done: Math.max(done - refused.length, 0), total };
  const request = ([name, message]: Answers['requests'][number]): TemplateResult =>
    html`<p class="hint">${TERMS.includes(name) ? words.message(message) : words.label('lists.without', name)}</p>`;
  return html`<p><b>${words.say(done < total ? 'lists.stopped' : 'lists.answered', answered)}</b></p>
    ${requests.map(request)}`;
}
