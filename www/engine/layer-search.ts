/** The life of the element's one question: asking, improving, stopping, and being replaced. */

import { type AnswerRecord, type Entries, freshSeed, type InputError, type Reply } from '#wasm/page';
import { type AskOptions, ask, Refusal } from './ask.ts';
import { ProofSearch } from './proof-search.ts';

export interface Answered {
  /** The question that this answers, which may be older than the form. */
  entries: Entries;
  reply: Reply;
}

export interface LayerSearchListener {
  changed(): void;
  answered(record: AnswerRecord): void;
  refused(errors: InputError[]): void;
  failed(failure: Error): void;
}

/** Each "Search longer" does this many times the work of the search before. */
const LONGER = 4;
const MOST_EFFORT = 1024;

export class LayerSearch {
  /** The last good answer. It stays, out of date, while the input is bad. */
  answered: Answered | undefined;
  errors: InputError[] = [];
  /** Why the engine gave no final answer. */
  failure: Error | undefined;
  /** From 0 to 1 while a search runs. */
  progress: number | undefined;
  /** Present while the final answer is open to proof. */
  proving: ProofSearch | undefined;
  private effort = 1;
  private abandoning = new AbortController();
  private stopping = new AbortController();

  constructor(private readonly listener: LayerSearchListener) {}

  /** Abandons the question before, so that an old search can never overwrite a newer one. */
  ask(entries: Entries): void {
    this.effort = 1;
    void this.run(entries, {});
  }

  searchLonger(): void {
    this.effort = Math.min(this.effort * LONGER, MOST_EFFORT);
    if (this.answered) void this.run(this.answered.entries, { effort: this.effort, seed: freshSeed() });
  }

  get isStopped(): boolean {
    return this.stopping.signal.aborted;
  }

  stop(): void {
    this.stopping.abort();
  }

  abandon(): void {
    this.abandoning.abort();
    this.proving?.abandon();
    this.progress = undefined;
  }

  private takeProof(entries: Entries, reply: Reply, record: () => AnswerRecord): void {
    const before = this.answered?.reply;
    const isSameLayout =
      before?.best.count === reply.best.count && before.best.diameter === reply.best.diameter;
    // The layouts keep their identity, so that nothing that shows them starts over.
    const { isProven, isSearchable, standing, limit, bound, isBoundBeaten } = reply;
    this.answered = {
      entries,
      reply: isSameLayout
        ? { ...before, isProven, isSearchable, standing, limit, bound, isBoundBeaten }
        : reply,
    };
    this.listener.changed();
    if (isProven || !isSameLayout) this.listener.answered(record());
  }

  private async run(entries: Entries, options: AskOptions): Promise<void> {
    this.abandon();
    this.proving?.free();
    this.proving = undefined;
    this.abandoning = new AbortController();
    this.stopping = new AbortController();
    const { signal } = this.abandoning;
    try {
      await ask(entries, {
        ...options,
        signal,
        stop: this.stopping.signal,
        onProgress: (share) => {
          this.progress = share;
          this.listener.changed();
        },
        onProvable: (proof) => {
          this.proving = new ProofSearch(proof, {
            changed: () => this.listener.changed(),
            reached: (reply, record) => this.takeProof(entries, reply, record),
          });
          if (!this.isStopped) this.proving.tryBriefly();
        },
        onReply: (reply, record) => {
          this.answered = { entries, reply };
          this.errors = [];
          this.failure = undefined;
          if (reply.isFinal) this.progress = undefined;
          this.listener.changed();
          this.listener.answered(record());
        },
      });
    } catch (error) {
      if (signal.aborted) return;
      this.progress = undefined;
      this.listener.changed();
      if (error instanceof Refusal) {
        this.errors = error.errors;
        this.listener.refused(error.errors);
      } else {
        this.failure = error instanceof Error ? error : new Error(String(error));
        this.listener.failed(this.failure);
      }
    }
  }
}
