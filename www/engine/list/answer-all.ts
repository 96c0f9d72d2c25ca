/** Runs a batch in the lists' worker, and passes its searches on to the solver's workers. */

import type { Entries } from '#wasm/documents';
import { loadAtlas } from '../atlas.ts';
import { runJob } from '../pool.ts';
import type { ListClient } from './client.ts';
import type { SavedList } from './format.ts';

async function perform(task: Uint8Array, signal: AbortSignal): Promise<Uint8Array> {
  const [tasks, outcomes]: [Uint8Array[], Uint8Array[]] = [[task], []];
  const job = {
    nextTask: () => tasks.pop(),
    accept: (outcome: Uint8Array) => void outcomes.push(outcome),
    get finished() {
      return outcomes.length > 0;
    },
  };
  // In the background, so that the calculator stays quick meanwhile.
  await runJob(job, { signal, background: true });
  return outcomes[0] as Uint8Array;
}

/** Resolves when every product has its outcome, or soon after `stop`. The outcomes stay in the worker. */
export async function answerAll(
  client: ListClient,
  list: SavedList,
  terms: Entries,
  stop: AbortSignal,
  onProgress: (done: number) => void,
): Promise<void> {
  const stopped = new Promise<undefined>((resolve) =>
    stop.addEventListener('abort', () => resolve(undefined)),
  );
  const missing = await client.call('begin', JSON.stringify(list), terms);
  // Without its atlas the list is searched, which costs time but no answer.
  for (const download of missing.map((name) => loadAtlas(name).catch(() => undefined))) {
    const atlas = await Promise.race([download, stopped]);
    if (atlas) await client.call('addAtlas', atlas).catch(() => undefined);
  }

  const arrived: [number, Uint8Array][] = [];
  let search = { round: -1, abandon: new AbortController() };
  let failure: unknown;
  let wake = (): void => {};
  stop.addEventListener('abort', () => wake());
  try {
    while (!stop.aborted) {
      const { done, round, tasks, isWaiting } = await client.call('advance', arrived.splice(0));
      onProgress(done);
      if (done === list.products.length) return;
      if (round !== search.round) {
        search.abandon.abort();
        search = { round, abandon: new AbortController() };
      }
      const { signal } = search.abandon;
      for (const task of tasks) {
        perform(task, signal)
          .then((outcome) => arrived.push([round, outcome]))
          .catch((error: unknown) => {
            if (!signal.aborted) failure = error;
          })
          .finally(() => wake());
      }
      while (isWaiting && arrived.length === 0 && !failure && !stop.aborted) {
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      }
      if (failure) throw failure;
    }
  } finally {
    search.abandon.abort();
  }
}
