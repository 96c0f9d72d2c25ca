/** One layer of mixed sizes, from its values to its final answer. */

import type { MixJob, MixRecord } from '#wasm/documents';
import { Refusal } from './ask.ts';
import { atlasAdder } from './atlas.ts';
import { runJob, workerCount } from './pool.ts';
import { loadDocuments } from './wasm.ts';

const addAtlas = atlasAdder(async (file) => (await loadDocuments()).addOrderAtlas(file));

/** `onAnswer` gets a valid answer at once, each better one, and last the final one. */
export async function mix(
  values: [name: string, text: string][],
  signal: AbortSignal | undefined,
  onAnswer: ((soFar: MixRecord) => void) | undefined,
): Promise<MixRecord> {
  const wasm = await loadDocuments();
  const begin = (): MixJob => {
    signal?.throwIfAborted();
    try {
      return new wasm.MixJob(values);
    } catch (error) {
      throw Array.isArray(error) ? new Refusal(error) : error;
    }
  };
  let job = begin();
  let best = -1;
  const report = (): void => {
    if (!onAnswer || job.finished || signal?.aborted) return;
    const soFar = job.record(workerCount());
    const score = soFar.scale * soFar.buckets.length;
    if (score > best) onAnswer(soFar);
    best = Math.max(best, score);
  };
  try {
    report();
    const missing = job.finished ? [] : job.missingAtlases;
    if (missing.length > 0) {
      await Promise.all(missing.map(addAtlas));
      const withAtlas = begin();
      job.free();
      job = withAtlas;
    }
    await runJob(job, { signal, onOutcome: report });
    const answer = job.record(workerCount());
    onAnswer?.(answer);
    return answer;
  } finally {
    job.free();
  }
}
