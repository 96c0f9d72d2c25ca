/** The Order view is a large download. Until it is there, a link with a load plan already shows its figures. */

import { html, nothing, type TemplateResult } from 'lit';
import { type LoadReply, loadPlan } from '#wasm/page';
import { type Context, layoutObstacle } from '../../ui/context.ts';

/** The load plan of the Layer's layout, if the order is that bucket. */
export function layerPlan({ order, answered, shown }: Context): LoadReply | undefined {
  return order.followsLayer && answered && shown ? loadPlan(answered.entries, shown.layout) : undefined;
}

export function orderMeanwhile(context: Context): TemplateResult | typeof nothing {
  const { words, view } = context;
  if (view.name !== 'order') return nothing;
  const figures = layoutObstacle(context) ? [] : (layerPlan(context)?.figures ?? []);
  return html`<p class="loading" aria-busy="true"><b>${figures.map((figure) => words.message(figure)).join(' · ')}</b> ${words.say('page.loading')}</p>`;
}
