/** One order, from its entries to its final plan. */

import type { Entries, OrderError, OrderJob, OrderPlan } from '#wasm/documents';
import { type AskOptions, runToEnd } from '../ask.ts';
import { atlasAdder } from '../atlas.ts';
import { loadDocuments } from '../wasm.ts';

/** The order has values that cannot be used, or a product that cannot be loaded. */
export class OrderRefusal extends Error {
  override name = 'OrderRefusal';

  constructor(readonly errors: OrderError[]) {
    super(`Bad input for ${errors.map(({ field }) => field).join(', ')}`);
  }
}

export interface PlanOptions extends Pick<AskOptions, 'signal' | 'stop' | 'onProgress'> {
  /** As soon as there is one, for each better one, and for the final one. */
  onPlan(plan: OrderPlan): void;
}

const REPORT_EVERY_MS = 150;

const addAtlas = atlasAdder(async (file) => (await loadDocuments()).addOrderAtlas(file));

export async function plan(terms: Entries, lines: Entries[], options: PlanOptions): Promise<void> {
  const { signal, onPlan, onProgress } = options;
  const wasm = await loadDocuments();
  const begin = (): OrderJob => {
    signal?.throwIfAborted();
    try {
      return new wasm.OrderJob(terms, lines);
    } catch (error) {
      throw Array.isArray(error) ? new OrderRefusal(error) : error;
    }
  };
  let job = begin();
  let reportedAt = Number.NEGATIVE_INFINITY;
  const report = (): void => {
    if (job.finished || signal?.aborted || performance.now() - reportedAt < REPORT_EVERY_MS) return;
    onProgress?.(job.progress);
    const better = job.takeBetterPlan();
    if (better) onPlan(better);
    reportedAt = performance.now();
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
    await runToEnd(job, options, report);
    onPlan(job.plan());
  } finally {
    job.free();
  }
}
