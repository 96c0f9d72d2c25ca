/** The questions that a panel asks by itself, behind the user's own. */

import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Entries, Reply } from '#wasm/page';
import { type AskOptions, ask, Refusal } from '../engine/ask.ts';
import { PLAIN } from '../engine/form.ts';
import type { Context } from './context.ts';

/** Up to this count a full search is quick. Beyond it, side questions get a part of the work. */
const QUICK_COUNT = 40;

/** On the way to 300 the user types 3 and 30, which are thousands of buckets that nobody asked about. */
const TYPING_MS = 500;
/** Long enough for the answer itself to be drawn, and too short to be felt. */
const DRAWING_MS = 80;

/** Waits to see whether the user types on: longer if the work on this count would be heavy. */
export async function settle(count: number, signal: AbortSignal): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, count > 2 * QUICK_COUNT ? TYPING_MS : DRAWING_MS));
  signal.throwIfAborted();
}

/** Runs one piece of work at a time, and abandons it when its subject changes or the host goes. */
export class SideQuestions implements ReactiveController {
  isBusy = false;
  hasFailed = false;
  private subject: string | undefined;
  private running = new AbortController();

  constructor(private readonly host: ReactiveControllerHost & HTMLElement) {
    host.addController(this);
  }

  hostConnected(): void {
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.running.abort();
    this.subject = undefined;
  }

  /** Starts `work` unless it has been started for the same subject. */
  follow(subject: unknown, work: (signal: AbortSignal) => Promise<void>): void {
    if (JSON.stringify(subject) === this.subject || !this.host.isConnected) return;
    this.subject = JSON.stringify(subject);
    this.running.abort();
    this.running = new AbortController();
    const { signal } = this.running;
    const end = (hasFailed: boolean): void => {
      if (signal.aborted) return;
      Object.assign(this, { isBusy: false, hasFailed });
      this.host.requestUpdate();
    };
    Object.assign(this, { isBusy: true, hasFailed: false });
    work(signal).then(
      () => end(false),
      () => end(true),
    );
  }
}

/** The answered question's pallet, gap and margin. */
export function deckOf({ answered }: Context): Entries {
  return (answered?.entries ?? []).filter(({ name }) => ['pallet', 'gap', 'margin'].includes(name));
}

export function isCountGiven({ answered }: Context): boolean {
  return answered?.entries.some(({ name }) => name === 'count') ?? false;
}

/** After Stop, or for a row pattern, side questions take what is known and search no further. */
export function patience({ search, shown, answered }: Context): AskOptions {
  if (search.isStopped || shown === answered?.reply.rows) return { stop: AbortSignal.abort() };
  return { effort: Math.min(1, QUICK_COUNT / Math.max(1, shown?.count ?? 1)) ** 2 };
}

/** Asks about a deck with some values changed. `undefined` if that question has no answer. */
export async function askAside(
  deck: Entries,
  values: Readonly<Record<string, string | number>>,
  options: AskOptions,
): Promise<Reply | undefined> {
  const changed = Object.entries(values).map(([name, value]) => ({
    name,
    text: String(value),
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
