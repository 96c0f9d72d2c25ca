/** The control for one value. Its kind and its label come from src/model/fields.rs. */

import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { figuresOf, type InputError, type Reading } from '#wasm/page';
import { hasUnit, kindOf, PLAIN } from '../engine/fields.ts';
import type { Editing } from './context.ts';

export interface FieldOptions {
  /** Where one form shows a name more than once. */
  id?: string;
  label?: string;
  /** Stands in for the label, which then only screen readers get. */
  placeholder?: string;
  /** For a value that is not part of the question. */
  error?: InputError | undefined;
  /** In mm or kg: what holds while the box is empty. */
  preset?: number | undefined;
}

/** The box that a press is about to give the focus to. */
let pressed: HTMLInputElement | undefined;

/** A tap on a box selects its text, so that typing replaces it. A second tap places the caret. */
export const selectOnTap = {
  press({ target }: Event): void {
    pressed = (target as Element).matches(':focus') ? undefined : (target as HTMLInputElement);
  },
  click({ target }: Event): void {
    if (pressed === target && pressed.selectionStart === pressed.selectionEnd) pressed.select();
    pressed = undefined;
  },
};

export function field(editing: Editing, name: string, options: FieldOptions = {}): TemplateResult {
  const { words, form } = editing;
  const { id = name, label = words.label('field', name), preset } = options;
  const error = options.error ?? editing.errors.find(({ field }) => field === name);
  const [kind, text] = [kindOf(name), form.shown(name, words)];
  const note = html`<p id="${id}-note" class=${error ? 'error' : 'hint'} aria-live="polite"
    >${error ? words.message(error.message) : (words.texts[`page.hint.${name}`] ?? nothing)}</p
  >`;
  if (kind === 'switch')
    return html`<div class="field tick">${checkbox(editing, name, id, label)} ${note}</div>`;

  const isLength = kind === 'length' || kind === 'pallet';
  const unit = isLength ? words.unit : kind === 'weight' ? words.weightUnit : undefined;
  // A phone's decimal keys have no minus, letters or slash.
  const needsLetters = !kind || kind === 'pallet' || name === 'margin' || (isLength && words.unit === 'in');
  const presetText = (figure: number): string =>
    kind === 'weight' ? words.weightFigure(figure) : isLength ? words.figure(figure) : String(figure);
  const onInput = (event: Event): void => {
    const typed = (event.target as HTMLInputElement).value;
    const read = (reading: Reading): void => editing.set({ [name]: typed }, reading);
    read(words.reading);
    editing.noteTyping(isLength && !hasUnit(typed) ? read : undefined);
  };
  return html`<div class="field" data-field=${name}>
    <label for=${id} class=${options.placeholder ? 'unseen' : ''}>${label}</label>
    <div class=${unit ? 'box' : ''}>
      <input
        id=${id}
        name=${name}
        inputmode=${needsLetters ? 'text' : kind === 'count' ? 'numeric' : 'decimal'}
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        placeholder=${preset === undefined ? (options.placeholder ?? nothing) : presetText(preset)}
        aria-invalid=${error !== undefined}
        aria-describedby="${id}-unit ${id}-note"
        .value=${live(text)}
        @input=${onInput}
        @pointerdown=${selectOnTap.press}
        @click=${selectOnTap.click}
      />
      <span class="unit" id="${id}-unit">${hasUnit(text) ? nothing : unit}</span>
    </div>
    ${note}
  </div>`;
}

function checkbox({ form, set }: Editing, name: string, id: string, label: string): TemplateResult {
  const onChange = (event: Event): void =>
    set({ [name]: (event.target as HTMLInputElement).checked ? 'true' : undefined }, PLAIN);
  return html`<label>
    <input id=${id} type="checkbox" aria-describedby="${id}-note" .checked=${live(form.isFilled(name) && figuresOf(form.entry(name))[0] === 1)} @change=${onChange} />
    ${label}
  </label>`;
}
