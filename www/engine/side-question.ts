/** The questions that the page asks by itself, behind the user's own. */

import type { Entries, Reply } from '#wasm/page';
import { type AskOptions, ask, Refusal } from './ask.ts';
import { exactText, PLAIN } from './fields.ts';

/** Up to this count a full search is quick. Beyond it, side questions get a part of the work. */
const QUICK_COUNT = 40;
/** On the way to 300 the user types 3 and 30, which are thousands of buckets that nobody asked about. */
const TYPING_MS = 500;
/** Long enough for the answer itself to be drawn, and too short to be felt. */
const DRAWING_MS = 80;

/** Waits to see whether the user types on: longer if the work on this count would be heavy. */
export async function waitForTyping(count: number, signal: AbortSignal): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, count > 2 * QUICK_COUNT ? TYPING_MS : DRAWING_MS));
  signal.throwIfAborted();
}

/** Without `maySearch`, a side question takes what is known. */
export function effortFor(count: number, maySearch: boolean): AskOptions {
  return maySearch
    ? { effort: Math.min(1, QUICK_COUNT / Math.max(1, count)) ** 2 }
    : { stop: AbortSignal.abort() };
}

/** Asks about a deck with some values changed. `undefined` if that question has no answer. */
export async function askAside(
  deck: Entries,
  values: Readonly<Record<string, string | number>>,
  options: AskOptions,
): Promise<Reply | undefined> {
  const changed = Object.entries(values).map(([name, value]) => ({
    name,
    text: exactText(name, value),
    reading: PLAIN,
  }));
  // Answers from the atlas come at once, and a dozen in one go would hold up typing.
  await new Promise((resolve) => setTimeout(resolve));
  try {
    return await ask([...deck.filter(({ name }) => !(name in values)), ...changed], {
      ...options,
      background: true,
    });
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** Runs one piece of work at a time, and abandons it when its subject changes. */
export class LatestWork {
  isBusy = false;
  failure: unknown;
  private subject: string | undefined;
  private running = new AbortController();

  constructor(private readonly changed: () => void) {}

  abandon(): void {
    this.running.abort();
    [this.subject, this.isBusy] = [undefined, false];
  }

  /** Starts `work` unless it has been started for the same subject. */
  follow(subject: unknown, work: (signal: AbortSignal) => Promise<void>): void {
    if (JSON.stringify(subject) === this.subject) return;
    this.running.abort();
    this.running = new AbortController();
    [this.subject, this.isBusy, this.failure] = [JSON.stringify(subject), true, undefined];
    const { signal } = this.running;
    const end = (failure?: unknown): void => {
      if (signal.aborted) return;
      [this.isBusy, this.failure] = [false, failure];
      this.changed();
    };
    work(signal).then(() => end(), end);
  }
}
