/** The order's lines and terms, as fields edit them. */

import type { Doubt, Entries, InputError, OrderError } from '#wasm/documents';
import { hasUnit, LINE_NAMES, PLAIN } from '../../engine/fields.ts';
import type { Line } from '../../engine/order/draft.ts';
import type { Context, Editing } from '../../ui/context.ts';

/** The lines that are planned. A blank one is a line that the user is about to type. */
export function filledLines({ order }: Context): Line[] {
  return order.lines.filter((line) => line.entries().length > 0);
}

/** Offers and documents need a name, so a line without one is called by its diameter, as that was typed. */
export function namedEntries(line: Line): Entries {
  if (line.isFilled('name') || !line.isFilled('diameter')) return line.entries();
  const { text, reading } = line.entry('diameter');
  const name = `Ø ${text.trim()}${hasUnit(text) ? '' : ` ${reading.unit}`}`;
  return [...line.entries(), { name: 'name', text: name, reading: PLAIN }];
}

/** The faults of the order, by the place of their line among the filled ones. */
export function faultsOf({ order, errors }: Context, refused: OrderError[]): OrderError[] {
  if (!order.followsLayer) return refused;
  return errors.map((error) => ({
    ...error,
    name: '',
    line: LINE_NAMES.includes(error.field) ? 0 : undefined,
  }));
}

export function termsEditing({ words, order, noteTyping }: Context, faults: OrderError[]): Editing {
  const errors: InputError[] = faults.filter(({ line }) => line === undefined);
  return {
    words,
    form: order.terms,
    errors,
    noteTyping,
    set: (changes, reading = words.reading) => order.setTerms(changes, reading),
  };
}

/** A value that is only missing gets no mark at its field: the headline asks for it. */
export function lineEditing(context: Context, line: Line, faults: OrderError[]): Editing {
  const { words, order, noteTyping } = context;
  const errors = faults.filter(({ field }) => line.isFilled(field));
  return {
    words,
    form: line,
    errors,
    noteTyping,
    set: (changes, reading = words.reading) => order.setLine(line.id, changes, reading),
  };
}

export type PlacedDoubt = [line: number | undefined, Doubt];
