/** The user's list, shared by every element on the page and kept in step with other tabs. */

import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { PlainKey } from '../words.ts';
import type { Change } from './changes.ts';
import { transact } from './database.ts';
import { EMPTY, ListProblem, readSaved, type SavedList } from './format.ts';
import { markList } from './presence.ts';

/** What is stored cannot be written over. Its message is the key of a text. */
class WriteRefused extends Error {}

function troubleOf(error: unknown): PlainKey {
  if (error instanceof WriteRefused) return error.message as PlainKey;
  return (error as Error | null)?.name === 'QuotaExceededError' ? 'lists.full' : 'lists.blocked';
}

class Store {
  /** `undefined` until it has loaded. */
  list: SavedList | undefined;
  /** The key of a text about why the list is not, or cannot be, saved. */
  trouble: PlainKey | undefined;
  readonly listeners = new Set<() => void>();
  /** What was last read or written, and whether `list` has changes that it lacks. */
  private json: unknown;
  private isUnsaved = false;
  private readonly tabs = new BroadcastChannel('pailfit.list');
  private queue: Promise<unknown> = Promise.resolve();

  constructor() {
    this.tabs.onmessage = () => void this.load();
  }

  load(): Promise<void> {
    return this.inTurn(async () => {
      if (this.isUnsaved) return;
      try {
        const json = await transact();
        if (this.list && json === this.json) return;
        [this.list, this.trouble] = this.understood(json);
        this.json = json;
      } catch (error) {
        [this.list, this.trouble] = [this.list ?? EMPTY, troubleOf(error)];
      }
      this.announce();
    });
  }

  /**
   * Resolves with the list as it was just before. If it cannot be saved, the change still holds on this page
   * and `trouble` says why. Rejects with a `ListProblem` if the change itself is refused.
   */
  apply(change: Change): Promise<SavedList> {
    const changed = (list: SavedList): SavedList => ({ ...change(list), revision: list.revision + 1 });
    return this.inTurn(async () => {
      let before = this.list ?? EMPTY;
      let [after, json] = [before, ''];
      try {
        await transact((stored) => {
          const [found, trouble] = stored === this.json && !this.trouble ? [before] : this.understood(stored);
          if (trouble === 'lists.stored.newer') throw new WriteRefused(trouble);
          if (this.isUnsaved && stored !== this.json) throw new WriteRefused('lists.diverged');
          if (!this.isUnsaved) [before, this.list, this.json] = [found, found, stored];
          after = changed(before);
          json = JSON.stringify(after);
          return { json, setsAside: trouble !== undefined };
        });
        [this.list, this.json, this.isUnsaved, this.trouble] = [after, json, false, undefined];
        this.tabs.postMessage('changed');
      } catch (error) {
        if (error instanceof ListProblem) throw error;
        [this.list, this.isUnsaved, this.trouble] = [changed(before), true, troubleOf(error)];
      } finally {
        this.announce();
      }
      return before;
    });
  }

  private understood(json: unknown): [SavedList, PlainKey | undefined] {
    try {
      return [json === undefined ? EMPTY : readSaved(json), undefined];
    } catch (error) {
      return [
        EMPTY,
        (error as Error).message === 'lists.newer' ? 'lists.stored.newer' : 'lists.stored.damaged',
      ];
    }
  }

  private inTurn<Result>(action: () => Promise<Result>): Promise<Result> {
    const result = this.queue.then(action);
    this.queue = result.catch(() => undefined);
    return result;
  }

  private announce(): void {
    markList((this.list?.products.length ?? 0) > 0, !this.trouble);
    for (const listener of this.listeners) listener();
  }
}

export const store = new Store();

/** Renders its host again whenever the list changes. */
export class ListSubscription implements ReactiveController {
  /** `isWanted` is false while a portal's list takes the place of the user's, whose storage is then left alone. */
  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly isWanted: () => boolean,
  ) {
    host.addController(this);
  }

  private readonly update = (): void => this.host.requestUpdate();

  hostConnected(): void {
    store.listeners.add(this.update);
  }

  hostUpdated(): void {
    if (!store.list && this.isWanted()) void store.load();
  }

  hostDisconnected(): void {
    store.listeners.delete(this.update);
  }
}
