/** Pallets, vehicles and weight, with whatever must be answered before they are quoted. */

import { html, nothing, type TemplateResult } from 'lit';
import { lineMark, type Message, type OrderError } from '#wasm/documents';
import type { PlainKey } from '../../engine/words.ts';
import type { Context } from '../../ui/context.ts';
import { doubtQuestion } from '../../ui/doubts.ts';
import { filledLines, lineEditing, type PlacedDoubt, termsEditing } from './editing.ts';

export interface Headline {
  /** The first is the main one. */
  figures: Message[];
  /** Stands in for the figures while there are none. */
  invitation: PlainKey;
  isStale: boolean;
  /** A badge, or the progress of the search. */
  standing?: unknown;
  doubts: PlacedDoubt[];
  faults: OrderError[];
}

/** One fault or doubt at a time, since the headline stays on the screen. */
export function headline(
  context: Context,
  { figures, invitation, isStale, standing, doubts, faults }: Headline,
  send: unknown,
): TemplateResult {
  const { words, order } = context;
  const lines = filledLines(context);
  const subjectOf = (place: number | undefined, field: string): string => {
    if (place === undefined) return words.label('field', field);
    const name = lines[place]?.entry('name').text.trim() || (lines.length > 1 && lineMark(place).letters);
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
  const [doubt] = context.isTyping || isStale ? [] : doubts;
  const [main, ...others] = figures.map((figure) => words.message(figure));
  const result = html`<p class="result"><b>${main}</b> <span>${others.map((figure) => html`<span><i> · </i>${figure}</span>`)}</span></p>`;
  return html`<div class="headline" tabindex="-1" ?data-stale=${isStale} ?data-doubted=${doubts.length > 0}>
    ${main ? result : nothing} ${main || fault || order.problem ? nothing : html`<p class="invitation">${words.say(invitation)}</p>`}
    ${order.problem ? html`<p class="notice" role="alert">${words.message(order.problem)}</p>` : nothing}
    ${fault ? html`<p class="stale">${subject}${words.message(fault.message)}</p>` : doubt ? question(doubt) : standing}
    ${send}
  </div>`;
}
