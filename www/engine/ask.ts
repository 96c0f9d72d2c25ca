/** One question, from its entries to its final reply. */

import type { AnswerJob, AnswerRecord, Entries, InputError, Proof, Reply } from '#wasm/page';
import { atlasAdder } from './atlas.ts';
import { type Job, runJob, workerCount } from './pool.ts';
import { loadPage } from './wasm.ts';

/** The question has values that cannot be used. */
export class Refusal extends Error {
  override name = 'Refusal';

  constructor(readonly errors: InputError[]) {
    super(`Bad input for ${errors.map(({ field }) => field).join(', ')}`);
  }
}

export interface AskOptions {
  /** Abandons the question: `ask` rejects, and reports nothing more. */
  signal?: AbortSignal | undefined;
  /** Ends the search: `ask` resolves with the best so far. */
  stop?: AbortSignal | undefined;
  seed?: number | undefined;
  /** 1 is the default amount of work. */
  effort?: number | undefined;
  background?: boolean | undefined;
  /** At once, as the answer improves, and for the final one. `record` works only during the call. */
  onReply?: ((reply: Reply, record: () => AnswerRecord) => void) | undefined;
  /** Just before the final reply, if that is open to proof. The listener must free it. */
  onProvable?: ((proof: Proof) => void) | undefined;
  /** From 0 to 1. It starts again for each further bucket that is tried. */
  onProgress?: ((share: number) => void) | undefined;
}

const REPORT_EVERY_MS = 80;

const addAtlas = atlasAdder(async (file) => (await loadPage()).addAtlas(file));

/** Runs a job until it is finished, or until it is stopped and has concluded. Rejects if it is abandoned. */
export async function runToEnd(
  job: Job & { conclude(): void },
  { signal, stop, background }: Pick<AskOptions, 'signal' | 'stop' | 'background'>,
  onOutcome: () => void,
): Promise<void> {
  const halt = new AbortController();
  const listening = new AbortController();
  for (const source of [signal, stop]) {
    if (source?.aborted) halt.abort();
    source?.addEventListener('abort', () => halt.abort(), { signal: listening.signal });
  }
  try {
    await runJob(job, { signal: halt.signal, background, onOutcome });
  } catch (error) {
    if (!halt.signal.aborted) throw error;
    // Also for an abandoned job, so that what it found is remembered.
    job.conclude();
    await runJob(job, { signal, background });
  } finally {
    listening.abort();
  }
  signal?.throwIfAborted();
}

export async function ask(entries: Entries, options: AskOptions = {}): Promise<Reply> {
  const { signal, onReply, onProgress } = options;
  const wasm = await loadPage();
  const begin = (): AnswerJob => {
    signal?.throwIfAborted();
    try {
      return new wasm.AnswerJob(entries, options.seed ?? 1, options.effort ?? 1);
    } catch (error) {
      throw Array.isArray(error) ? new Refusal(error) : error;
    }
  };
  let job = begin();
  let reported = { score: -1, time: Number.NEGATIVE_INFINITY };
  const report = (): void => {
    if (job.finished || signal?.aborted || performance.now() - reported.time < REPORT_EVERY_MS) return;
    onProgress?.(job.progress);
    if (job.score !== reported.score) onReply?.(job.reply(), () => job.record(workerCount()));
    reported = { score: job.score, time: performance.now() };
  };
  try {
    report();
    const missing = job.missingAtlases;
    if (missing.length > 0) {
      await Promise.all(missing.map(addAtlas));
      const withAtlas = begin();
      job.free();
      job = withAtlas;
    }
    // The first reply is drawn before the workers take every core.
    if (onReply && !job.finished) await new Promise((resolve) => setTimeout(resolve));
    await runToEnd(job, options, report);
    const proof = options.onProvable && job.proof();
    if (proof) options.onProvable?.(proof);
    const reply = job.reply();
    onReply?.(reply, () => job.record(workerCount()));
    return reply;
  } finally {
    job.free();
  }
}
