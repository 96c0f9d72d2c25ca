/** Attempts to prove one final answer: a short one that nobody sees, and longer ones on request. */

import type { AnswerRecord, Message, Proof, Reply } from '#wasm/page';
import { runJob, workerCount } from './pool.ts';

/** Amounts of work, as seconds of one core of a desktop. */
const SHORT = 2;
const LONG = 600;
const REPORT_EVERY_MS = 100;

export interface ProofSearchListener {
  changed(): void;
  /** After each attempt. `record` works only during the call. */
  reached(reply: Reply, record: () => AnswerRecord): void;
}

export class ProofSearch {
  /** What a requested attempt is ruling out, while it runs. */
  step: Message | undefined;
  progress = 0;
  /** Why the last requested attempt gave no proof. */
  shortfall: Message | undefined;
  /** Whether another attempt could reach more. */
  isOpen = true;
  private running: AbortController | undefined;

  constructor(
    private readonly proof: Proof,
    private readonly listener: ProofSearchListener,
  ) {}

  tryBriefly(): void {
    void this.attempt(SHORT, false);
  }

  tryLonger(): void {
    void this.attempt(LONG, true);
  }

  /** Ends the attempt, and reports what it has reached. */
  stop(): void {
    this.running?.abort();
  }

  /** Ends the attempt without a word. */
  abandon(): void {
    this.stop();
    this.running = undefined;
    this.step = undefined;
  }

  free(): void {
    this.abandon();
    this.proof.free();
  }

  private async attempt(seconds: number, isRequested: boolean): Promise<void> {
    this.abandon();
    const { proof } = this;
    const running = new AbortController();
    this.running = running;
    this.shortfall = undefined;
    let reportedAt = Number.NEGATIVE_INFINITY;
    const report = (): void => {
      if (!isRequested || performance.now() - reportedAt < REPORT_EVERY_MS) return;
      reportedAt = performance.now();
      this.step = proof.step();
      this.progress = proof.progress;
      this.listener.changed();
    };
    proof.begin(seconds);
    report();
    // Stopped or failed, the answer stands, and so do the bounds that were completed.
    await runJob(proof, {
      signal: running.signal,
      background: true,
      unasked: !isRequested,
      onOutcome: report,
    }).catch(() => undefined);
    if (this.running !== running) return;
    this.abandon();
    this.isOpen = proof.step() !== undefined;
    if (isRequested) this.shortfall = proof.shortfall();
    this.listener.reached(proof.reply(), () => proof.record(workerCount()));
  }
}
