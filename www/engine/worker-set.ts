import { plainSolver, type SolverBuild, threadedSolver } from '#assets';
import { compile, LoadError, once } from './download.ts';
import { coreCount } from './host.ts';
import { type Assignment, SolverWorker } from './worker.ts';

/** More would cost memory and start-up time that a search of a second or two cannot win back. */
const MOST_WORKERS = 16;
/** Times in a row that a plain worker may fail to start before its place is left empty. */
const START_TRIES = 2;

export function workerCount(): number {
  return Math.min(coreCount(), MOST_WORKERS);
}

export interface WorkerSetEvents<Work> {
  ready(): void;
  outcome(work: Work, outcome: Uint8Array): void;
  /** A worker died with these tasks, the oldest first. Another is on its way. */
  dropped(unfinished: Work[], reason: string): void;
  /** No worker can be had. The next `start` tries afresh. */
  failed(error: Error): void;
}

const compilePlain = once(() => compile(plainSolver.wasm));

/** Keeps every core in use: by one worker with a pool of threads where that works, else by plain workers. */
export class WorkerSet<Work extends Assignment> {
  readonly #workers = new Set<SolverWorker<Work>>();
  readonly #events: WorkerSetEvents<Work>;
  #threaded = globalThis.crossOriginIsolated ? threadedSolver : undefined;
  /** Workers that are running or on their way. */
  #places = 0;

  constructor(events: WorkerSetEvents<Work>) {
    this.#events = events;
  }

  start(): void {
    if (this.#places > 0) return;
    this.#places = this.#threaded ? 1 : workerCount();
    for (let place = 0; place < this.#places; place++)
      void this.#startWorker(this.#threaded ?? plainSolver, 0);
  }

  leastLoaded(): SolverWorker<Work> | undefined {
    let best: SolverWorker<Work> | undefined;
    for (const worker of this.#workers) {
      if (worker.isReady && (!best || worker.load < best.load)) best = worker;
    }
    return best;
  }

  async #startWorker(build: SolverBuild, failedStarts: number): Promise<void> {
    try {
      const start =
        build === plainSolver
          ? { module: await compilePlain(), threads: 1 }
          : { module: await compile(build.wasm), threads: workerCount() };
      const worker: SolverWorker<Work> = new SolverWorker(build.worker, start, failedStarts, {
        ready: this.#events.ready,
        outcome: this.#events.outcome,
        died: (reason, unfinished) => {
          this.#workers.delete(worker);
          this.#replace(build, worker.isReady ? 0 : failedStarts + 1, reason);
          this.#events.dropped(unfinished, reason);
        },
      });
      this.#workers.add(worker);
    } catch (error) {
      this.#replace(build, START_TRIES, error);
    }
  }

  #replace(build: SolverBuild, failedStarts: number, cause: unknown): void {
    if (build !== plainSolver) {
      // Some browsers claim isolation and still cannot share memory, so threads get no second try.
      this.#threaded = undefined;
      this.#places = 0;
      this.start();
    } else if (failedStarts < START_TRIES) {
      void this.#startWorker(build, failedStarts);
    } else if (--this.#places === 0) {
      this.#events.failed(cause instanceof LoadError ? cause : new LoadError('a worker', cause));
    }
  }
}
