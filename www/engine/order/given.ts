/** The lines that a program gives: to the element's `order`, to the iframe, or to `planOrder`. */

import type { Entries, InputError, Message } from '#wasm/page';
import { Refusal } from '../ask.ts';
import { LINE_NAMES, PLAIN } from '../fields.ts';
import { message } from '../words.ts';
import { tooMany } from './draft.ts';

function refuse(said: Message): never {
  throw new Refusal([{ field: 'order', message: said } satisfies InputError]);
}

/** `maxLayers` and `max_layers` are `max-layers`: passing over a limit for its spelling would crush a lid. */
const spelling = (name: string): string => name.toLowerCase().replace(/[-_]/g, '');

/** Takes an array or its JSON, and throws a `Refusal` for anything else. Keys that name no value are ignored. */
export function readGivenLines(given: unknown): Entries[] {
  let lines = given;
  try {
    if (typeof given === 'string') lines = JSON.parse(given);
  } catch {
    lines = undefined;
  }
  if (!Array.isArray(lines)) refuse(message('order.given.notArray'));
  const excess = tooMany(lines.length);
  if (excess) refuse(excess);
  return Array.from(lines, (line: unknown, index) => {
    if (typeof line !== 'object' || !line) refuse(message('order.given.badLine', { index, field: 'name' }));
    return Object.entries(line).flatMap(([key, value]) => {
      const name = LINE_NAMES.find((name) => spelling(name) === spelling(key));
      if (!name || value === undefined || value === null) return [];
      if (typeof value !== 'string' && typeof value !== 'number')
        refuse(message('order.given.badLine', { index, field: key }));
      return { name, text: String(value), reading: PLAIN };
    });
  });
}
