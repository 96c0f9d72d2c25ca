/** Each kind of pallet in 3D and from above, and each vehicle, one at a time. */

import { html, nothing, type TemplateResult } from 'lit';
import type { PlanPart, PlanPicture } from '#wasm/documents';
import type { Words } from '../../engine/words.ts';
import './canvas.ts';
import { chip } from './line.ts';
import type { Planned } from './planning.ts';

/** What the user has chosen to see. The places may be past the end of a newer plan. */
export interface Showing {
  picture: PlanPicture;
  pallet: number;
  vehicle: number;
}

export function pictures(
  words: Words,
  { plan, reply }: Planned,
  showing: Showing,
  show: (change: Partial<Showing>) => void,
): TemplateResult {
  const picture = showing.picture === 'vehicle' && reply.vehicles === 0 ? 'solid' : showing.picture;
  const [subject, total] =
    picture === 'vehicle' ? (['vehicle', reply.vehicles] as const) : (['pallet', reply.palletKinds] as const);
  const part: PlanPart = { picture, place: Math.min(showing[subject], total - 1) };
  const caption = plan.caption(part);
  if (!caption) return html``;
  const [title, figures] = [caption.title, caption.figures].map((message) => words.message(message));
  const listed = caption.contents.map(({ name, count }) => `${words.number(count)} × ${name}`).join(', ');
  const choice = (name: PlanPicture): TemplateResult =>
    html`<button aria-pressed=${name === picture} @click=${() => show({ picture: name })}>${words.say(`order.picture.${name}`)}</button>`;
  // They go round, so that neither is ever disabled under the keyboard's focus.
  const step = (by: number, key: 'lists.previous' | 'lists.next'): unknown =>
    total < 2
      ? nothing
      : html`<button class="step" data-way=${by} aria-label=${words.say(key)} @click=${() => show({ [subject]: (part.place + by + total) % total })}></button>`;
  const amounts = caption.contents.map(
    ({ mark, name, count }) =>
      html`<li>${chip(mark)} <span><b>${words.number(count)}</b> × ${name}</span></li>`,
  );
  return html`<div class="switch" role="group" aria-label=${words.say('order.picture')}>
      ${choice('solid')} ${choice('above')} ${reply.vehicles > 0 ? choice('vehicle') : nothing}
    </div>
    <pail-fit-plan-picture
      class="picture ${picture}"
      role="group"
      aria-label=${picture === 'solid' ? words.say('order.turnHint') : nothing}
      tabindex=${picture === 'solid' ? 0 : nothing}
      .plan=${plan}
      .words=${words}
      .subject=${part}
      .description=${`${title}: ${figures} ${listed}`}
    ></pail-fit-plan-picture>
    <div class="pager">
      ${step(-1, 'lists.previous')} <p aria-live="polite"><b>${title}</b> <span class="hint">${figures}</span></p> ${step(1, 'lists.next')}
    </div>
    ${amounts.length > 0 ? html`<ul class="contents">${amounts}</ul>` : nothing}
    <p class="hint remarks">${caption.notes.map((note) => words.message(note)).join(' ')}</p>`;
}
