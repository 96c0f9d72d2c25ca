import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { LANGUAGES, type Language } from '../engine/languages.ts';
import type { Words } from '../engine/words.ts';

/** The app's name and its choice of language. A widget has its host's instead. */
export function masthead(words: Words, chooseLanguage: (language: Language) => void): TemplateResult {
  const onChange = (event: Event): void =>
    chooseLanguage((event.target as HTMLSelectElement).value as Language);
  const option = ([code, { name }]: [string, { name: string }]): TemplateResult =>
    html`<option value=${code} lang=${code} .selected=${live(code === words.language)}>${name}</option>`;
  return html`<header>
    <svg viewBox="0 0 100 100" aria-hidden="true">
      <rect width="100" height="100" rx="20" fill="#0b5c75" />
      <circle cx="33" cy="64" r="15.5" fill="#fff" />
      <circle cx="67" cy="64" r="15.5" fill="#fff" />
      <circle cx="50" cy="34.5" r="15.5" fill="#ffc24b" />
    </svg>
    <h1>Pailfit</h1>
    <p class="hint">${words.say('page.tagline')}</p>
    <select id="language" aria-label=${words.say('page.language')} @change=${onChange}>
      ${Object.entries(LANGUAGES).map(option)}
    </select>
  </header>`;
}
