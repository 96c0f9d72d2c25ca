import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { InputError } from '#wasm/page';
import type { Context } from './context.ts';

export interface FieldOptions {
  label: string;
  /** Shown inside the box, after the text. */
  unit?: string | undefined;
  hint?: string | undefined;
  /** For a value that is not part of the question. */
  error?: InputError | undefined;
  placeholder?: string | undefined;
  /** A phone's decimal keys have no minus, letters or slash. */
  keys?: 'decimal' | 'numeric' | 'text' | undefined;
}

/** A text box for one value of the question, with its error message beneath. */
export function field(context: Context, name: string, options: FieldOptions): TemplateResult {
  const { words, form, search } = context;
  const error = options.error ?? search.errors.find(({ field }) => field === name);
  const text = form.shown(name, words);
  const onInput = (event: Event): void => context.set({ [name]: (event.target as HTMLInputElement).value });
  const hasOwnUnit = /[a-z"'″]/i.test(text);
  return html`<div class="field" data-field=${name}>
    <label for=${name}>${options.label}</label>
    <div class="box">
      <input
        id=${name}
        name=${name}
        inputmode=${options.keys ?? (words.unit === 'in' ? 'text' : 'decimal')}
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        placeholder=${options.placeholder ?? nothing}
        aria-invalid=${error !== undefined}
        aria-describedby="${name}-unit ${name}-note"
        .value=${live(text)}
        @input=${onInput}
      />
      <span class="unit" id="${name}-unit">${hasOwnUnit ? nothing : options.unit}</span>
    </div>
    <p id="${name}-note" class=${error ? 'error' : 'hint'} aria-live="polite"
      >${error ? words.message(error.message) : (options.hint ?? nothing)}</p
    >
  </div>`;
}
