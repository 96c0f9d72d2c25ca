/** The way into the projector's view. */

import { html, nothing } from 'lit';
import './projector.ts';
import { readBase, withSendableLayout } from '../layout-panel.ts';
import type { Projector } from './projector.ts';

export default withSendableLayout((context, shown) => {
  const { words, answered } = context;
  const { value: baseDiameter, error } = readBase(context, shown);
  const { room } = shown.sentences;
  const warning = room?.key === 'answer.overhang' ? words.message(room) : undefined;
  const open = (event: Event): void => {
    const projector = (event.target as Element).nextElementSibling as Projector;
    if (answered)
      projector.open({
        layout: shown.layout,
        count: shown.count,
        sides: answered.reply.sides,
        baseDiameter,
        warning,
      });
  };
  const base =
    baseDiameter && words.say('projection.base', { length: words.length(baseDiameter, 'asGiven') });
  return html`<div class="stack">
    <p>${words.say('projection.how')} ${base || nothing}</p>
    ${error ? html`<p class="error">${words.say('field.base-diameter')}: ${words.message(error.message)}</p>` : nothing}
    <div>
      <button class="primary" ?disabled=${!!error} @click=${open}>${words.say('projection.open')}</button>
      <pail-fit-projector .words=${words}></pail-fit-projector>
    </div>
  </div>`;
});
