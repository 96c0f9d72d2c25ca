/** The Layer view: the question, the headline, the drawing, and what to do next. */

import { html, nothing, type TemplateResult } from 'lit';
import type { LayoutReply, Reply } from '#wasm/page';
import { type Context, isCountGiven, layoutObstacle } from '../../ui/context.ts';
import '../../ui/drawing.ts';
import { onDemand } from '../../ui/on-demand.ts';
import { sendButton, sendPanel } from '../../ui/send/button.ts';
import { layerSuggestions } from '../../ui/suggestion.ts';
import { headline, hiddenErrors } from './headline.ts';
import { question } from './question.ts';

const send = onDemand(() => import('../../ui/send/layer.ts'));

export function layerView(context: Context): TemplateResult {
  const { words, answered, shown } = context;
  const empty = html`<div class="stage empty">${words.say('page.noAnswer')} ${hiddenErrors(context)}</div>`;
  return html`<div class="layer">${question(context)} ${answered && shown ? answer(context, answered.reply, shown) : empty}</div>
    <p class="unseen" role="status">${announcement(context)}</p>`;
}

function answer(context: Context, reply: Reply, shown: LayoutReply): TemplateResult {
  const { words, isStale, view } = context;
  const [length, width] = reply.sides;
  const isBlocked = layoutObstacle(context) !== undefined;
  // The style is set as a property, since a strict CSP blocks the attribute.
  return html`${headline(context, reply, shown)}
    <div class="stage" ?data-stale=${isStale} .style=${`--shape: ${width / length}`}>
      <pail-fit-drawing
        .layout=${shown.layout}
        .sideLabels=${reply.sides.map((side) => words.length(side, 'asGiven')) as [string, string]}
        .showsDetails=${view.unfolded.has('more') && view.unfolded.has('details')}
        .description=${`${words.say('page.drawing')} ${words.message(shown.sentences.summary)}`}
      ></pail-fit-drawing>
    </div>
    <div class="notes" ?data-stale=${isStale} ?inert=${isStale}>
      ${reply.rows && !reply.linked ? layoutSwitch(context, reply.best, reply.rows) : nothing}
      ${
        context.isCompact
          ? nothing
          : html`${reply.linked || reply.doubts.length > 0 ? nothing : layerSuggestions(context, 1)}
            <div class="actions">${orderButton(context, shown)} ${sendButton(context, isBlocked)}</div>
            ${sendPanel(context, isBlocked, send)}`
      }
    </div>`;
}

function orderButton(context: Context, shown: LayoutReply): TemplateResult {
  const { words, order } = context;
  const onClick = (): void => {
    if (order.hasOwnLines) order.add([context.bucket().entries()]);
    else order.begin(true);
    context.view.lineToFill = order.lines.at(-1)?.id;
    context.show('order');
  };
  return html`<button ?disabled=${shown.count === 0} @click=${onClick}>${words.say(order.hasOwnLines ? 'order.addThis' : 'order.plan')}</button>`;
}

function layoutSwitch(context: Context, best: LayoutReply, rows: LayoutReply): TemplateResult {
  const { words, view } = context;
  const choice = (offer: LayoutReply, key: 'page.withTemplate' | 'page.inRows'): TemplateResult => {
    const choose = (): void => {
      view.prefersRows = offer === rows;
      context.refresh();
    };
    const figure = isCountGiven(context) ? words.length(offer.diameter, 'down') : offer.count;
    return html`<button aria-pressed=${offer === context.shown} @click=${choose}>${words.say(key, { figure })}</button>`;
  };
  return html`<div class="switch" role="group" aria-label=${words.say('page.layout')}>
    ${choice(best, 'page.withTemplate')} ${choice(rows, 'page.inRows')}
  </div>`;
}

/** For screen readers: only what is final, so that they are not flooded while the user types. */
function announcement({ words, answered, shown, isStale }: Context): string {
  if (!answered?.reply.isFinal || !shown || isStale) return '';
  const summary = words.message(shown.sentences.summary);
  return shown === answered.reply.best ? `${summary} ${words.message(answered.reply.standing)}.` : summary;
}
