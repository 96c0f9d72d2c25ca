/** Send: one button beside a result, which unfolds the ways to send it. */

import { html, nothing, type TemplateResult } from 'lit';
import type { Context } from '../context.ts';
import { setUnfolded } from '../fold.ts';
import type { Part } from '../on-demand.ts';

export const SEND = 'send';

export function sendButton(context: Context, isBlocked: boolean): TemplateResult {
  const isOpen = context.view.unfolded.has(SEND) && !isBlocked;
  return html`<button id="send" class=${isOpen ? '' : 'primary'} aria-expanded=${isOpen} ?disabled=${isBlocked} @click=${() => setUnfolded(context, SEND, !isOpen)}>
    ${context.words.say('share.send')}
  </button>`;
}

export function sendPanel(context: Context, isBlocked: boolean, panel: Part): unknown {
  return context.view.unfolded.has(SEND) && !isBlocked ? panel(context) : nothing;
}
