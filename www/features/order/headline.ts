/** Pallets, vehicles and weight, with whatever must be known or answered before they are quoted. */

import { html, nothing, type TemplateResult } from 'lit';
import type { Message, OrderError } from '#wasm/documents';
import type { Context } from '../../ui/context.ts';
import { doubtQuestion } from '../../ui/doubts.ts';
import { filledLines, lineEditing, type PlacedDoubt, termsEditing } from './editing.ts';

/** More would push the order off the screen. The next shows once one is answered. */
const MOST_DOUBTS_SHOWN = 3;

export interface Headline {
  /** The first is the main one. */
  figures: Message[];
  isStale: boolean;
  /** What the figures rest on, such as an overhang. */
  conditions: Message[];
  /** A badge, or the progress of the search. */
  standing?: unknown;
  doubts: PlacedDoubt[];
  faults: OrderError[];
}

export function headline(
  context: Context,
  { figures, isStale, conditions, standing, doubts, faults }: Headline,
): TemplateResult {
  const { words, order } = context;
  const lines = filledLines(context);
  const subjectOf = (place: number | undefined, field: string): string => {
    if (place === undefined) return words.label('field', field);
    const name = lines[place]?.entry('name').text.trim() || (lines.length > 1 && `#${place + 1}`);
    return [name, words.texts[`list.field.${field}`]].filter(Boolean).join(', ');
  };
  const question = ([place, doubt]: PlacedDoubt): TemplateResult => {
    const line = lines[place ?? -1];
    return doubtQuestion(
      line ? lineEditing(context, line, []) : termsEditing(context, []),
      doubt,
      subjectOf(place, doubt.field),
    );
  };
  const [fault] = faults;
  const subject = fault && fault.field !== 'lines' ? `${subjectOf(fault.line, fault.field)}: ` : '';
  const asked = context.isTyping || isStale ? [] : doubts.slice(0, MOST_DOUBTS_SHOWN);
  const [main, ...others] = figures.map((figure) => words.message(figure));
  const result = html`<p class="result"><b>${main}</b> <span>${others.map((figure) => html`<span> · ${figure}</span>`)}</span></p>`;
  return html`<div class="headline" ?data-stale=${isStale} ?data-doubted=${asked.length > 0}>
      ${main ? result : nothing} ${main || fault || order.problem ? nothing : html`<p class="invitation">${words.say(order.followsLayer ? 'load.begin' : 'order.begin')}</p>`}
      ${fault ? html`<p class="stale">${subject}${words.message(fault.message)}</p>` : standing}
    </div>
    <div class="questions" tabindex="-1">
      ${order.problem ? html`<p class="notice" role="alert">${words.message(order.problem)}</p>` : nothing}
      ${asked.map(question)} ${isStale ? nothing : conditions.map((condition) => html`<p class="notice">${words.message(condition)}</p>`)}
    </div>`;
}
