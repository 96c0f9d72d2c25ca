import type { Report, Start, TaskMessage } from '../workers/messages.ts';
import { type EngineWorker, startWorker } from './host.ts';

/** Silence for this long means death. Doubled for each try, in case the device is only very slow. */
const PATIENCE_SECONDS = 8;

export interface Assignment {
  task: Uint8Array;
  /** How many workers died while performing it. */
  failures: number;
}

export interface WorkerEvents<Work> {
  ready(): void;
  outcome(work: Work, outcome: Uint8Array): void;
  /** The worker is gone. `unfinished` starts with its oldest task. */
  died(reason: string, unfinished: Work[]): void;
}

/** Owns the life of one worker: starts it, tracks its tasks, and notices when it fails or falls silent. */
export class SolverWorker<Work extends Assignment> {
  isReady = false;
  readonly threads: number;
  readonly #worker: EngineWorker;
  readonly #events: WorkerEvents<Work>;
  readonly #underWay = new Map<number, { work: Work; sentAt: number }>();
  readonly #startPatience: number;
  #nextId = 0;
  /** Counted by a timer, not read from the clock, so that a sleeping device ages no task. */
  #seconds = 0;
  #watchdog: ReturnType<typeof setTimeout> | undefined;

  constructor(url: string, start: Start, failedStarts: number, events: WorkerEvents<Work>) {
    this.threads = start.threads;
    this.#events = events;
    this.#startPatience = PATIENCE_SECONDS * 2 ** failedStarts;
    this.#worker = startWorker(url);
    this.#worker.onmessage = ({ data }: MessageEvent<Report>) => this.#receive(data);
    this.#worker.onerror = (event) => {
      event.preventDefault();
      this.#die(event.message ?? 'its script was blocked or is missing');
    };
    try {
      this.#worker.postMessage(start);
    } catch (error) {
      this.#worker.terminate();
      throw error;
    }
    this.#watch();
  }

  /** Tasks per thread: below 1 a thread is idle, and at 2 each has a task waiting. */
  get load(): number {
    return this.#underWay.size / this.threads;
  }

  send(work: Work): void {
    const id = this.#nextId++ >>> 0;
    this.#underWay.set(id, { work, sentAt: this.#seconds });
    // Copied, not transferred: it is sent again if this worker dies.
    this.#worker.postMessage([id, work.task] satisfies TaskMessage);
    this.#watch();
  }

  #receive(report: Report): void {
    if (report === 'ready') {
      this.isReady = true;
      this.#events.ready();
    } else if (Array.isArray(report)) {
      const [id, outcome] = report;
      const sent = this.#underWay.get(id);
      this.#underWay.delete(id);
      if (sent) this.#events.outcome(sent.work, outcome);
    } else {
      this.#die(report.failure);
    }
  }

  #watch(): void {
    this.#watchdog ??= setTimeout(() => {
      this.#watchdog = undefined;
      this.#seconds += 1;
      if (this.#isOverdue()) this.#die('it stopped answering');
      else if (!this.isReady || this.#underWay.size > 0) this.#watch();
    }, 1000);
  }

  #isOverdue(): boolean {
    if (!this.isReady) return this.#seconds > this.#startPatience;
    const [oldest] = this.#underWay.values();
    return !!oldest && this.#seconds - oldest.sentAt > PATIENCE_SECONDS * 2 ** oldest.work.failures;
  }

  #die(reason: string): void {
    clearTimeout(this.#watchdog);
    this.#worker.onmessage = null;
    this.#worker.onerror = (event) => event.preventDefault();
    this.#worker.terminate();
    const unfinished = [...this.#underWay.values()].map(({ work }) => work);
    this.#events.died(reason, unfinished);
  }
}
