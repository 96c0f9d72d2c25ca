import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Context } from './context.ts';

export function setUnfolded({ view, refresh }: Context, id: string, isOpen: boolean): void {
  if (isOpen) view.unfolded.add(id);
  else view.unfolded.delete(id);
  refresh();
}

/**
 * A part that the user unfolds. `view.unfolded` holds its id while it is open. One that `isNeeded`, such as for
 * an error inside it, opens by itself, and stays open once the user has turned to it.
 */
export function fold(
  context: Context,
  id: string,
  title: unknown,
  body: () => unknown,
  isNeeded = false,
): TemplateResult {
  const isOpen = isNeeded || context.view.unfolded.has(id);
  // The toggle event comes late, and a render in between would fold it up again.
  const onClick = (event: Event): void => {
    event.preventDefault();
    setUnfolded(context, id, !isOpen);
  };
  const keepOpen = (): unknown => context.view.unfolded.add(id);
  return html`<details data-fold=${id} .open=${live(isOpen)}>
    <summary @click=${onClick}>${title}</summary>
    <div class="fold-body" @input=${keepOpen}>${isOpen ? body() : nothing}</div>
  </details>`;
}
