/** The two calculators' tabs, and the fields of the question. */

import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { figuresOf } from '#wasm/page';
import { namesIn } from '../../engine/fields.ts';
import { type Given, USUAL_MARGIN } from '../../engine/form.ts';
import { hasList } from '../../engine/list/presence.ts';
import { palletChoice, unitChoice } from '../../ui/choices.ts';
import type { Context } from '../../ui/context.ts';
import { field } from '../../ui/field.ts';
import { onDemand } from '../../ui/on-demand.ts';
import { forgetProduct } from '../../ui/picked-product.ts';

const TABS: readonly Given[] = ['diameter', 'count'];

const picker = onDemand(() => import('./product-picker.ts'));

export function question(context: Context): TemplateResult {
  const { words, form } = context;
  const set: Context['set'] = (changes, reading) => {
    forgetProduct(context);
    context.set(changes, reading);
  };
  return html`<div class="question">
    <div class="goals">${tabs({ ...context, set })} ${context.isCompact ? unitChoice(context) : nothing}</div>
    <div class="fields" role="tabpanel" id="fields" aria-labelledby="tab-${form.given}">
      ${form.given === 'diameter' && (context.products || hasList()) ? picker(context) : nothing}
      <div class="given">
        ${keyed(form.given, field({ ...context, set }, form.given, { label: words.say(`page.given.${form.given}`) }))}
      </div>
      ${palletChoice(context)} ${spaces(context)}
    </div>
  </div>`;
}

function tabs(context: Context): TemplateResult {
  const { words, form } = context;
  const choose = (given: Given): void => {
    const { text, reading } = form.entry(given);
    if (given !== form.given) context.set({ [given]: text }, reading);
  };
  const onKey = (event: KeyboardEvent): void => {
    const other = 1 - TABS.indexOf(form.given);
    const index = { ArrowLeft: other, ArrowRight: other, Home: 0, End: 1 }[event.key];
    if (index === undefined) return;
    event.preventDefault();
    const tab = (event.currentTarget as HTMLElement).children[index] as HTMLElement;
    tab.focus();
    tab.click();
  };
  const tab = (given: Given): TemplateResult =>
    html`<button
      role="tab"
      id="tab-${given}"
      aria-controls="fields"
      aria-selected=${given === form.given}
      tabindex=${given === form.given ? 0 : -1}
      @click=${() => choose(given)}
    >
      ${words.say(`page.tab.${given}`)}
    </button>`;
  return html`<div class="switch" role="tablist" @keydown=${onKey}>${TABS.map(tab)}</div>`;
}

/** Gap and margin are under More, but a value that shapes the answer is never hidden. */
function spaces(context: Context): TemplateResult | typeof nothing {
  const { words, form, view } = context;
  const names = namesIn('deck').filter((name) => name !== 'pallet');
  if (context.isCompact) {
    const shown = names.filter(
      (name) => form.wasSet(name) && !(name === 'margin' && form.wasSet(USUAL_MARGIN)),
    );
    return html`${shown.map((name) => field(context, name))}`;
  }
  const said = names.flatMap((name) => {
    const [length] = figuresOf(form.entry(name));
    // The headline has a suggested overhang.
    const isSaid = !length || (name === 'margin' && form.wasSet(USUAL_MARGIN));
    return isSaid ? [] : `${words.label('field', name)} ${words.length(length, 'asGiven')}`;
  });
  const edit = (event: Event): void => {
    const root = (event.target as Element).getRootNode() as ShadowRoot;
    view.unfolded.add('more').add('spaces');
    context.refresh();
    requestAnimationFrame(() => root.querySelector<HTMLElement>('[data-fold=spaces] input')?.focus());
  };
  return said.length > 0
    ? html`<button class="plain wide spaces" @click=${edit}>${said.join(' · ')}</button>`
    : nothing;
}
