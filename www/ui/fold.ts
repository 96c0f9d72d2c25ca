import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Context } from './context.ts';

/** A part that the user unfolds. `view.unfolded` holds its id while it is open. */
export function fold(context: Context, id: string, title: unknown, body: unknown): TemplateResult {
  const { unfolded } = context.view;
  const follow = (isOpen: boolean): void => {
    if (isOpen) unfolded.add(id);
    else unfolded.delete(id);
    context.refresh();
  };
  // The toggle event comes late, and a render in between would fold it up again.
  const onClick = (event: Event): void => {
    event.preventDefault();
    follow(!unfolded.has(id));
  };
  const onToggle = (event: Event): void => follow((event.target as HTMLDetailsElement).open);
  return html`<details data-fold=${id} .open=${live(unfolded.has(id))} @toggle=${onToggle}>
    <summary @click=${onClick}>${title}</summary>
    ${body}
  </details>`;
}
