/** The npm package's main entry, and `api.js` on a site: both questions and an order's plan, with no UI. */

import type { Conditions, Length, Weight } from '#conditions';
import type { MixRecord, OrderRecord } from '#wasm/documents';
import type { AnswerRecord, Entries, Message } from '#wasm/page';
import { ask, Refusal } from '../engine/ask.ts';
import { NAMES, PLAIN } from '../engine/fields.ts';
import { english } from '../engine/languages.ts';
import { mix } from '../engine/mix.ts';
import { readGivenLines } from '../engine/order/given.ts';
import { OrderRefusal, plan } from '../engine/order/plan.ts';
import { loadPage } from '../engine/wasm.ts';
import { Words } from '../engine/words.ts';
import { InputError } from './input-error.ts';

/** The same object as `pailfit --json` prints. */
export type Answer = AnswerRecord;

/** The same object as `pailfit order --json` prints. */
export type OrderPlan = OrderRecord;

/** The same object as `pailfit mix --json` prints. */
export type MixAnswer = MixRecord;

/** One product of an order. */
export interface OrderLine extends Pick<Conditions, 'base-diameter' | 'max-layers' | 'top-load'> {
  name?: string | undefined;
  diameter: Length;
  height: Length;
  weight: Weight;
  quantity: number | string;
}

export type { Conditions, Length, Weight };
export { InputError };

export interface Options<Result = Answer> {
  /** Ends the search. The promise then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
  /** Gets a valid answer at once, each better one, and last the final one. */
  onProgress?: ((soFar: Result) => void) | undefined;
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

/** One layer of mixed sizes, such as `6x326 4x286`. With `widest`, the largest factor on all their diameters. */
export async function mixBuckets(
  question: Pick<Conditions, 'pallet' | 'gap' | 'margin'> & { buckets: string; widest?: boolean | undefined },
  { signal, onProgress }: Options<MixAnswer> = {},
): Promise<MixAnswer> {
  const given = Object.entries(question).filter(([, value]) => value !== undefined);
  const values = given.map(([name, value]): [string, string] => [name, String(value)]);
  await loadPage();
  return mix(values, signal, onProgress).catch(throwAsInputError);
}

/** The fewest vehicles and pallets for an order, with the place of every bucket. */
export async function planOrder(
  { lines, ...terms }: Conditions & { lines: readonly OrderLine[] },
  { signal, onProgress }: Options<OrderPlan> = {},
): Promise<OrderPlan> {
  const entries = entriesOf(terms, ['diameter', 'count']);
  let latest: OrderPlan | undefined;
  await loadPage();
  try {
    await plan(entries, readGivenLines(lines), {
      signal,
      onPlan(found) {
        latest = found.record();
        found.free();
        onProgress?.(latest);
      },
    });
  } catch (error) {
    const [shape] = error instanceof Refusal ? error.errors : [];
    if (shape) throw new InputError('lines', inEnglish(shape.message));
    const [refused] = error instanceof OrderRefusal ? error.errors : [];
    if (!refused) throw error;
    const said = inEnglish(refused.message);
    throw new InputError(
      refused.field,
      refused.line === undefined ? said : `“${refused.name}”: ${said}`,
      refused.line,
    );
  }
  return latest as OrderPlan;
}

function throwAsInputError(error: unknown): never {
  const [refused] = error instanceof Refusal ? error.errors : [];
  throw refused ? new InputError(refused.field, inEnglish(refused.message)) : error;
}

function inEnglish(message: Message): string {
  return new Words('en', 'mm', english).message(message);
}

/** `sought` names what this question cannot be given. */
function entriesOf(question: object, sought: string[]): Entries {
  const values = Object.entries(question).filter(([, value]) => value !== undefined);
  return values.map(([name, value]) => {
    if (sought.includes(name) || !NAMES.includes(name))
      throw new InputError(name, 'This question has no such value.');
    return { name, text: String(value), reading: PLAIN };
  });
}

async function answer(
  given: 'diameter' | 'count',
  question: Record<string, unknown>,
  { signal, onProgress }: Options,
): Promise<Answer> {
  const entries = entriesOf({ ...question, [given]: question[given] ?? '' }, [
    given === 'count' ? 'diameter' : 'count',
  ]);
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
    throwAsInputError(error);
  }
  return latest as Answer;
}
