/** The two tabs and the fields of the question. */

import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import { figuresOf, type Preset, presetOf, presets, type Unit } from '#wasm/page';
import { type Given, PLAIN } from '../../engine/form.ts';
import { hasList } from '../../engine/list/presence.ts';
import { ownSizes } from '../../engine/own-sizes.ts';
import { UNITS } from '../../engine/words.ts';
import type { Context } from '../../ui/context.ts';
import { field } from '../../ui/field.ts';
import { fold } from '../../ui/fold.ts';
import { onDemand } from '../../ui/on-demand.ts';

const OWN = 'own';
const TABS: readonly Given[] = ['diameter', 'count'];

const picker = onDemand(() => import('../../ui/picker.ts'));

let knownPresets: Preset[] | undefined;

export function question(context: Context, chooseUnit: (unit: Unit) => void): TemplateResult {
  const { words, form } = context;
  const given =
    form.given === 'diameter'
      ? field(context, 'diameter', { label: words.say('field.diameter'), unit: words.unit })
      : field(context, 'count', { label: words.say('field.count'), keys: 'numeric' });
  const onUnit = (event: Event): void => chooseUnit((event.target as HTMLSelectElement).value as Unit);
  return html`<div class="question">
    ${tabs(context)}
    <div class="fields" role="tabpanel" id="fields" aria-labelledby="tab-${form.given}">
      ${form.given === 'diameter' && (context.products || hasList()) ? picker(context) : nothing}
      <div class="given">${keyed(form.given, given)}</div>
      <div class="field units">
        <label for="units">${words.say('page.unit')}</label>
        <select id="units" @change=${onUnit}>
          ${UNITS.map((unit) => html`<option .selected=${live(unit === words.unit)}>${unit}</option>`)}
        </select>
      </div>
      ${unitError(context)} ${pallet(context)} ${spaces(context)}
    </div>
  </div>`;
}

function unitError({ words, view: { unknownUnit: value } }: Context): TemplateResult | typeof nothing {
  if (!value) return nothing;
  return html`<p class="error wide" role="alert">${words.say('page.unknownUnit', { value })}</p>`;
}

function tabs(context: Context): TemplateResult {
  const { words, form } = context;
  const choose = (given: Given): void => {
    const { text, reading } = form.entry(given);
    context.set({ [given]: text }, reading);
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

function pallet(context: Context): TemplateResult {
  const { words, form, view } = context;
  const entry = form.entry('pallet');
  knownPresets ??= presets();
  // While the user types in the box for own sides it stays, even if the text happens to name a preset.
  const isTyped = view.unfolded.has(OWN) && entry.reading === words.reading;
  const saved = ownSizes.read().sizes.map((size) => ({ ...size, id: size.sides.join('x') }));
  const known = presetOf(entry) ?? saved.find(({ id }) => id === entry.text && entry.reading === PLAIN)?.id;
  const chosen = (isTyped ? undefined : known) ?? OWN;
  if (chosen === OWN) view.unfolded.add(OWN);
  const onChange = (event: Event): void => {
    const { value } = event.target as HTMLSelectElement;
    view.unfolded.delete(OWN);
    const sides = [...figuresOf(entry)].map((side) => words.figure(side, 'asGiven')).join(' × ');
    if (value === OWN) context.set({ pallet: sides });
    else context.set({ pallet: value }, PLAIN);
  };
  const option = (value: string, label: string): TemplateResult =>
    html`<option value=${value} .selected=${live(value === chosen)}>${label}</option>`;
  const sides = { label: words.say('page.sides'), unit: words.unit, keys: 'text' } as const;
  return html`<div class="field wide">
      <label for="preset">${words.say('field.pallet')}</label>
      <select id="preset" @change=${onChange}>
        ${[...knownPresets, ...saved].map(({ id, name, sides }) => option(id, `${name} · ${words.sides(sides)}`))}
        ${option(OWN, words.say('page.ownSize'))}
      </select>
    </div>
    ${chosen === OWN ? html`<div class="wide">${field(context, 'pallet', sides)}</div>` : nothing}`;
}

function spaces(context: Context): TemplateResult {
  const { words, form, view } = context;
  const space = (name: 'gap' | 'margin'): TemplateResult =>
    field(context, name, {
      label: words.label('field', name),
      hint: words.say(`page.${name}.hint`),
      unit: words.unit,
      placeholder: '0',
      keys: name === 'margin' ? 'text' : undefined,
    });
  // A value that shapes the answer is never hidden.
  if (['gap', 'margin'].some((name) => !/^0?$/.test(form.entry(name).text.trim())))
    view.unfolded.add('spaces');
  const body = html`<div class="pair">${space('gap')} ${space('margin')}</div>`;
  return html`<div class="wide spaces">${fold(context, 'spaces', words.say('page.spaces'), body)}</div>`;
}
