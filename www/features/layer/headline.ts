/** "10 per layer", with every condition that it rests on. */

import { html, nothing, type TemplateResult } from 'lit';
import type { LayoutReply, Reply } from '#wasm/page';
import { LAYOUT } from '../../engine/form.ts';
import { type Context, isCountGiven } from '../../ui/context.ts';
import { doubtQuestion } from '../../ui/doubts.ts';

export function headline(context: Context, reply: Reply, shown: LayoutReply): TemplateResult {
  const { words, isStale } = context;
  const number = isCountGiven(context)
    ? html`${words.figure(shown.diameter, 'down')}<small>&nbsp;${words.unit}</small>`
    : words.number(shown.count);
  const doubts = isStale || context.isTyping ? [] : reply.doubts;
  const subject = (field: string): string | undefined =>
    field === 'diameter' ? words.say('list.field.diameter') : undefined;
  return html`<div class="headline" tabindex="-1" ?data-stale=${isStale} ?data-doubted=${doubts.length > 0}>
    <p class="result"><span class="number">${number}</span> <span class="sentence">${words.message(shown.sentences.headline)}</span></p>
    ${isStale ? html`<p class="stale">${words.say('page.stale')}</p>` : nothing}
    ${isStale || doubts.length > 0 ? nothing : conditions(context, reply, shown)}
    ${doubts.map((doubt) => doubtQuestion(context, doubt, subject(doubt.field)))} ${hiddenErrors(context)} ${linkNotice(context, reply)}
    ${reply.isBoundBeaten && reply.limit ? html`<p class="notice" role="alert">${words.message(reply.limit)}</p>` : nothing}
  </div>`;
}

function conditions(context: Context, reply: Reply, shown: LayoutReply): TemplateResult {
  const { words, search } = context;
  if (shown.count === 0) return html`<p class="conditions">${words.message(shown.sentences.summary)}</p>`;
  const { tightness } = context.advice.advice;
  const needsTemplate = shown.sentences.instructions.length === 0;
  const isSearching = search.progress !== undefined;
  const isBest = shown === reply.best;
  // What is proven is about the best layout, and must not seem to be said of a poorer one.
  const standing = isBest
    ? words.message(reply.standing)
    : words.say(reply.linked ? 'share.linked' : 'page.bestRows');
  // One button in both states, so that the keyboard's focus stays on it.
  const button = html`<button class="plain" @click=${() => (isSearching ? search.stop() : search.searchLonger())}>
    ${words.say(isSearching ? 'page.stop' : 'page.longer')}
  </button>`;
  return html`<div class="standing">
      ${
        isSearching
          ? html`<progress aria-label=${words.say('page.searching')} .value=${search.progress ?? 0}></progress>`
          : html`<span class="badge" ?data-proven=${isBest && reply.isProven}>${standing}</span>`
      }
      ${isSearching || (isBest && reply.isSearchable) ? button : nothing}
    </div>
    <p class="conditions" aria-live="polite">
      ${tightness ? html`<span class="tight">${words.message(tightness)}</span>` : nothing}
      ${needsTemplate ? html`<span>${words.say('page.needsTemplate')}</span>` : nothing}
    </p>`;
}

/** A bad value stops the answer even if its field is under More, or in another view. */
export function hiddenErrors({ words, errors, form, set }: Context): TemplateResult[] {
  return errors
    .filter(({ field }) => field !== 'pallet' && field !== form.given)
    .map(({ field, message }) => {
      const label = words.label('field', field);
      return html`<div class="notice">
        <p>${label}: ${words.message(message)}</p>
        <button aria-label="${words.say('lists.remove')}: ${label}" @click=${() => set({ [field]: undefined })}>${words.say('lists.remove')}</button>
      </div>`;
    });
}

/** Says so if a link's layout was damaged, or if a better one is known. */
function linkNotice({ words, set }: Context, reply: Reply): TemplateResult | typeof nothing {
  if (reply.isLinkDamaged) return html`<p class="notice" role="alert">${words.say('share.damaged')}</p>`;
  if (!reply.linked) return nothing;
  return html`<div class="notice">
    <p>${words.say('share.bettered')}</p>
    <button @click=${() => set({ [LAYOUT]: undefined })}>${words.say('share.showBest')}</button>
  </div>`;
}
