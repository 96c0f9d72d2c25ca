/** The life of an order's plan: planning, improving, stopping, and being replaced. */

import type { OrderError, OrderPlan, OrderReply } from '#wasm/documents';
import type { Entries } from '#wasm/page';
import { OrderRefusal, plan } from '../../engine/order/plan.ts';
import { LatestWork } from '../../engine/side-question.ts';

export interface Planned {
  /** Pictures and documents use it until the next takes its place, so it is left to the garbage collector. */
  plan: OrderPlan;
  reply: OrderReply;
}

export interface PlanningListener {
  changed(): void;
  planned(plan: OrderPlan): void;
  refused(errors: OrderError[]): void;
  failed(failure: unknown): void;
}

export class Planning extends LatestWork {
  /** The last good plan. It stays while the input is bad or the next is on its way, and is then not `isCurrent`. */
  planned: Planned | undefined;
  isCurrent = false;
  errors: OrderError[] = [];
  progress = 0;
  private stopping = new AbortController();

  constructor(private readonly listener: PlanningListener) {
    super(listener.changed);
  }

  /** Ends the search with the best plan so far. */
  stop(): void {
    this.stopping.abort();
  }

  clear(): void {
    this.abandon();
    [this.planned, this.isCurrent, this.errors] = [undefined, false, []];
  }

  planFor(terms: Entries, lines: Entries[]): void {
    const { listener } = this;
    this.follow([terms, lines], async (signal) => {
      [this.isCurrent, this.progress, this.stopping] = [false, 0, new AbortController()];
      const onProgress = (share: number): void => {
        this.progress = share;
        listener.changed();
      };
      const onPlan = (found: OrderPlan): void => {
        [this.planned, this.isCurrent, this.errors] = [{ plan: found, reply: found.reply() }, true, []];
        listener.changed();
        listener.planned(found);
      };
      try {
        await plan(terms, lines, { signal, stop: this.stopping.signal, onProgress, onPlan });
      } catch (error) {
        if (signal.aborted) return;
        if (!(error instanceof OrderRefusal)) {
          listener.failed(error);
          throw error;
        }
        [this.errors, this.isCurrent] = [error.errors, false];
        listener.refused(error.errors);
      }
    });
  }
}
