/** Above the views: the app's name, the three views, the unit and the language. */

import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { VIEWS, type ViewName } from '../engine/address.ts';
import { LANGUAGES, type Language } from '../engine/languages.ts';
import type { Words } from '../engine/words.ts';
import { chosenIn, unitChoice } from '../ui/choices.ts';
import type { Context } from '../ui/context.ts';

/** A widget has its host's name and language instead. */
export function brand(words: Words, chooseLanguage: (language: Language) => void): TemplateResult {
  const option = ([code, { name }]: [string, { name: string }]): TemplateResult =>
    html`<option value=${code} lang=${code} .selected=${live(code === words.language)}>${name}</option>`;
  return html`<h1>
      <svg viewBox="0 0 100 100" aria-hidden="true">
        <rect width="100" height="100" rx="20" fill="#0b5c75" />
        <circle cx="33" cy="64" r="15.5" fill="#fff" />
        <circle cx="67" cy="64" r="15.5" fill="#fff" />
        <circle cx="50" cy="34.5" r="15.5" fill="#ffc24b" />
      </svg>
      Pailfit
    </h1>
    <select id="language" class="quiet" aria-label=${words.say('page.language')} @change=${(event: Event) => chooseLanguage(chosenIn(event) as Language)}>
      ${Object.entries(LANGUAGES).map(option)}
    </select>`;
}

export function viewBar(context: Context, isApp: boolean): TemplateResult {
  const { words, view } = context;
  const tab = (name: ViewName): TemplateResult =>
    html`<button id="view-${name}" aria-current=${name === view.name ? 'page' : nothing} @click=${() => context.show(name)}>
      ${words.say(`page.view.${name}`)}
    </button>`;
  return html`${unitChoice(context)}
    <div class="views" role=${isApp ? 'navigation' : 'group'} aria-label=${words.say('page.views')}>${VIEWS.map(tab)}</div>`;
}
