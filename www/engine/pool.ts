/** Runs jobs, which live on the main thread, by handing their tasks to the workers that all elements share. */

import type { Assignment } from './worker.ts';
import { WorkerSet, workerCount } from './worker-set.ts';

export { workerCount };

/** The browser's side of `Job` in src/job.rs. */
export interface Job {
  /** `undefined` means that there is nothing to hand out until another outcome arrives. */
  nextTask(): Uint8Array | undefined;
  accept(outcome: Uint8Array): void;
  readonly finished: boolean;
}

export interface RunOptions {
  signal?: AbortSignal | undefined;
  /** Called after each outcome that the job has accepted. */
  onOutcome?: (() => void) | undefined;
  /** Only use workers that no other job wants. */
  background?: boolean | undefined;
  /** Goes before other background jobs, because the user is waiting for it. */
  awaited?: boolean | undefined;
  /** Leaves a core to the page, because nobody asked for this job. */
  unasked?: boolean | undefined;
}

interface Run extends RunOptions {
  job: Job;
  underWay: number;
  /** Tasks of workers that died. */
  toResend: Work[];
  finish(): void;
  fail(reason: unknown): void;
}

interface Work extends Assignment {
  run: Run;
}

/** A task that has killed this many workers is itself at fault. */
const MOST_FAILURES = 3;
/** One task running and one waiting, so that no thread idles during a round trip. */
const FULL_LOAD = 2;

/** In the order of their turns. */
const runs = new Set<Run>();

const workers = new WorkerSet<Work>({
  ready: dispatch,
  outcome({ run }, outcome) {
    run.underWay -= 1;
    attempt(run, () => {
      run.job.accept(outcome);
      run.onOutcome?.();
      // The listener may have aborted the run and freed the job.
      if (runs.has(run) && run.job.finished) run.finish();
    });
    dispatch();
  },
  dropped(unfinished, reason) {
    if (unfinished[0]) unfinished[0].failures += 1;
    for (const work of unfinished) {
      work.run.underWay -= 1;
      if (work.failures < MOST_FAILURES) work.run.toResend.push(work);
      else work.run.fail(new Error(`The search failed ${MOST_FAILURES} times: ${reason}`));
    }
    dispatch();
  },
  failed(error) {
    for (const run of runs) run.fail(error);
  },
});

/** Touches a job only while it runs, and lets an exception end that job alone. */
function attempt<Result>(run: Run, action: () => Result): Result | undefined {
  try {
    return runs.has(run) ? action() : undefined;
  } catch (error) {
    run.fail(error);
    return undefined;
  }
}

function nextWorkOf(run: Run): Work | undefined {
  const resent = run.toResend.shift();
  if (resent) return resent;
  if (run.unasked && run.underWay >= Math.max(1, workerCount() - 1)) return undefined;
  const task = run.job.nextTask();
  if (task) return { run, task, failures: 0 };
  if (run.job.finished) run.finish();
  else if (run.underWay === 0) throw new Error('The job is not finished, but has no task to hand out');
  return undefined;
}

function nextWork(background: boolean): Work | undefined {
  for (const run of [...runs].sort((one, other) => Number(!one.awaited) - Number(!other.awaited))) {
    const work = !!run.background === background && attempt(run, () => nextWorkOf(run));
    if (work) {
      runs.delete(run);
      runs.add(run);
      return work;
    }
  }
  return undefined;
}

function dispatch(): void {
  for (
    let worker = workers.leastLoaded();
    worker && worker.load < FULL_LOAD;
    worker = workers.leastLoaded()
  ) {
    // A waiting background task would stand in the way of the foreground's next one.
    const isSpare = worker.load < 1 || [...runs].every((run) => run.background);
    const work = nextWork(false) ?? (isSpare ? nextWork(true) : undefined);
    if (!work) return;
    work.run.underWay += 1;
    worker.send(work);
  }
}

/** Starts the workers ahead of the first job. */
export function warmUp(): void {
  workers.start();
}

/**
 * Resolves when `job` is finished, and rejects with the signal's reason on abort. The job is never touched
 * after either, so it can be freed at once. An aborted job has lost the tasks that were under way.
 */
export function runJob(job: Job, options: RunOptions = {}): Promise<void> {
  return new Promise((resolve, reject) => {
    const { signal } = options;
    signal?.throwIfAborted();
    if (job.finished) return resolve();
    const abort = (): void => run.fail(signal?.reason);
    const leave = (): void => {
      runs.delete(run);
      signal?.removeEventListener('abort', abort);
    };
    const run: Run = {
      ...options,
      job,
      underWay: 0,
      toResend: [],
      finish() {
        leave();
        resolve();
      },
      fail(reason) {
        leave();
        reject(reason);
      },
    };
    signal?.addEventListener('abort', abort);
    runs.add(run);
    workers.start();
    dispatch();
  });
}
