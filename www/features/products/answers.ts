/** One run of "Answer all": its progress, its outcomes and its export. */

import type { Entries, InputError, Message, ProductOutcome } from '#wasm/documents';
import { answerAll } from '../../engine/list/answer-all.ts';
import { ListClient } from '../../engine/list/client.ts';
import type { SavedList } from '../../engine/list/format.ts';
import type { Words } from '../../engine/words.ts';
import { saveFile } from '../../ui/save-file.ts';

const XLSX = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

export class Answers {
  state: 'running' | 'ended' | 'failed' = 'running';
  failure: unknown;
  done = 0;
  /** The places of the products that were refused. */
  refused: number[] = [];
  requests: [string, Message][] = [];
  /** Only for the products that have been on screen. The rest stay in the worker. */
  private readonly outcomes = new Map<number, ProductOutcome | undefined>();
  private readonly client = new ListClient();
  private readonly stopper = new AbortController();

  constructor(
    readonly list: SavedList,
    readonly terms: Entries,
    private readonly changed: () => void,
  ) {
    void this.run();
  }

  private async run(): Promise<void> {
    try {
      await answerAll(this.client, this.list, this.terms, this.stopper.signal, (done) => {
        if (done !== this.done) this.changed();
        this.done = done;
      });
      const { refused, requests } = await this.client.call('findings');
      [this.refused, this.requests, this.state] = [[...refused], requests, 'ended'];
    } catch (error) {
      [this.failure, this.state] = [error, 'failed'];
    }
    this.changed();
  }

  stop(): void {
    this.stopper.abort();
  }

  discard(): void {
    this.stop();
    this.client.close();
  }

  /** `undefined` until it has been fetched. */
  outcomeAt(place: number): ProductOutcome | undefined {
    return this.outcomes.get(place);
  }

  fetchMissing(places: number[]): void {
    const missing = this.state === 'ended' ? places.filter((place) => !this.outcomes.has(place)) : [];
    if (missing.length > 0) void this.fetch(missing);
  }

  private async fetch(places: number[]): Promise<void> {
    for (const place of places) this.outcomes.set(place, undefined);
    try {
      const outcomes = await this.client.call('outcomes', places);
      for (const [index, place] of places.entries()) this.outcomes.set(place, outcomes[index]);
    } catch (error) {
      [this.failure, this.state] = [error, 'failed'];
    }
    this.changed();
  }

  async download(kind: 'xlsx' | 'csv', words: Words): Promise<void> {
    try {
      // Excel reads a CSV file by the computer's region, whatever the language of this page.
      const mark = (0.5).toLocaleString().includes(',') ? 'comma' : 'point';
      const file = await this.client.call('export', kind === 'csv' ? { csv: mark } : kind, words);
      saveFile(`pailfit-answers.${kind}`, file, kind === 'csv' ? 'text/csv' : XLSX);
    } catch (error) {
      this.failure = error;
      this.changed();
    }
  }
}

export function isRefusal(outcome: ProductOutcome): outcome is InputError {
  return 'field' in outcome;
}
