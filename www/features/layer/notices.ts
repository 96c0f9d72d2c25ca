/** What the user must know before reading the answer. */

import { html, nothing, type TemplateResult } from 'lit';
import { LAYOUT, LOAD_NAMES } from '../../engine/form.ts';
import type { Context } from '../../ui/context.ts';

/** Says so if a link's layout was damaged, or if a better one is known. */
export function linkNotice({ words, answered, set }: Context): TemplateResult | typeof nothing {
  if (answered?.reply.isLinkDamaged)
    return html`<p class="notice" role="alert">${words.say('share.damaged')}</p>`;
  if (!answered?.reply.linked) return nothing;
  return html`<div class="notice">
    <p>${words.say('share.bettered')}</p>
    <button @click=${() => set({ [LAYOUT]: undefined })}>${words.say('share.showBest')}</button>
  </div>`;
}

/** The fields of the load plan are far below the answer that they hold up, or not shown at all. */
export function loadErrors({ words, search }: Context): TemplateResult[] {
  return search.errors
    .filter(({ field }) => LOAD_NAMES.includes(field))
    .map(
      ({ field, message }) =>
        html`<p class="stale">${words.label('field', field)}: ${words.message(message)}</p>`,
    );
}
