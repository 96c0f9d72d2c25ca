/** The reference and the paper size, which every document shares. */

import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { InputError, Paper } from '#wasm/documents';
import { chosenIn, option } from '../choices.ts';
import type { Context, View } from '../context.ts';

export const PAPERS: Readonly<Record<Paper, string>> = { a4: 'A4', letter: 'Letter' };

export function paperFields({ words, view, refresh }: Context, error?: InputError): TemplateResult {
  const choose = (name: keyof View) => (event: Event) => {
    Object.assign(view, { [name]: chosenIn(event) });
    refresh();
  };
  return html`<div class="paper-fields">
    <div class="field">
      <label for="reference">${words.say('floor.reference')}</label>
      <input
        id="reference"
        autocomplete="off"
        placeholder=${words.say('floor.reference.hint')}
        aria-invalid=${error !== undefined}
        aria-describedby="reference-note"
        .value=${live(view.reference)}
        @input=${choose('reference')}
      />
      <p id="reference-note" class="error" aria-live="polite">${error ? words.message(error.message) : nothing}</p>
    </div>
    <div class="field">
      <label for="paper">${words.say('floor.paper')}</label>
      <select id="paper" @change=${choose('paper')}>${Object.entries(PAPERS).map(([paper, name]) => option(paper, name, view.paper))}</select>
    </div>
  </div>`;
}
