/** The npm package's main entry, and `api.js` on a site: both questions, with no UI. */

import type { Conditions, Length, Weight } from '#conditions';
import type { AnswerRecord } from '#wasm/page';
import { ask, Refusal } from '../engine/ask.ts';
import { NAMES, PLAIN } from '../engine/form.ts';
import { english } from '../engine/languages.ts';
import { Words } from '../engine/words.ts';

/** The same object as `pailfit --json` prints. */
export type Answer = AnswerRecord;

export type { Conditions, Length, Weight };

export interface Options {
  /** Ends the search. The promise then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
  /** Gets a valid answer at once, each better one, and last the final one. */
  onProgress?: ((soFar: Answer) => void) | undefined;
}

/** A value of the question cannot be used. The message, in English, says why. */
export class InputError extends Error {
  override name = 'InputError';
  /** The name of that value, such as `diameter`. */
  readonly field: string;

  constructor(field: string, message: string) {
    super(`${field}: ${message}`);
    this.field = field;
  }
}

/** The most buckets of a diameter that fit in one layer. */
export function mostBuckets(
  question: Conditions & { diameter: Length },
  options: Options = {},
): Promise<Answer> {
  return answer('diameter', { ...question }, options);
}

/** The widest bucket of which a count fits in one layer. */
export function widestBucket(
  question: Conditions & { count: number | string },
  options: Options = {},
): Promise<Answer> {
  return answer('count', { ...question }, options);
}

async function answer(
  given: 'diameter' | 'count',
  question: Record<string, unknown>,
  { signal, onProgress }: Options,
): Promise<Answer> {
  const sought = given === 'count' ? 'diameter' : 'count';
  const values = Object.entries(question).filter(([, value]) => value !== undefined);
  for (const [name] of values) {
    if (name === sought || !NAMES.includes(name))
      throw new InputError(name, 'This question has no such value.');
  }
  const entries = Object.entries({ [given]: '', ...Object.fromEntries(values) }).map(([name, value]) => ({
    name,
    text: String(value),
    reading: PLAIN,
  }));

  let latest: Answer | undefined;
  try {
    await ask(entries, {
      signal,
      onReply(_reply, record) {
        latest = record();
        onProgress?.(latest);
      },
    });
  } catch (error) {
    const [refused] = error instanceof Refusal ? error.errors : [];
    if (!refused) throw error;
    throw new InputError(refused.field, new Words('en', 'mm', english).message(refused.message));
  }
  return latest as Answer;
}
