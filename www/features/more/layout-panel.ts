/** What the panels about the layout on screen have in common. */

import { html, type TemplateResult } from 'lit';
import { baseDiameter } from '#wasm/documents';
import type { LayoutReply } from '#wasm/page';
import { type Attempt, attempt } from '../../engine/attempt.ts';
import { type Context, layoutObstacle } from '../../ui/context.ts';
import type { Part } from '../../ui/on-demand.ts';

type Render = (context: Context, shown: LayoutReply) => TemplateResult;

/** Nothing is made of an answer that is empty or out of date. */
export function withLayout(render: Render): Part {
  return (context) => {
    const { words, shown, isStale } = context;
    if (shown && shown.count > 0 && !isStale) return render(context, shown);
    return html`<p class="hint">${words.say('floor.noLayout')}</p>`;
  };
}

/** Nor does a layout go to the warehouse while a value is in doubt. */
export function withSendableLayout(render: Render): Part {
  return withLayout((context, shown) => {
    const obstacle = layoutObstacle(context);
    return obstacle ? html`<p class="hint">${obstacle}</p>` : render(context, shown);
  });
}

export function readBase({ form }: Context, shown: LayoutReply): Attempt<number | undefined> {
  return attempt(() => baseDiameter(form.entries(), shown.diameter));
}
