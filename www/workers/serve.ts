import type { Report, TaskMessage } from './messages.ts';

export function report(message: Report): void {
  postMessage(message);
}

export function reportFailure(error: unknown): void {
  report({ failure: error instanceof Error ? error.message : String(error) });
}

/** Runs `start` on the first message and `take` on each task. The page sends none before `ready`. */
export function serve<First>(
  start: (first: First) => Promise<void>,
  take: (task: TaskMessage) => void,
): void {
  self.onmessage = ({ data }: MessageEvent<First | TaskMessage>) => {
    try {
      if (Array.isArray(data)) take(data);
      else start(data).catch(reportFailure);
    } catch (error) {
      // A trap leaves the module in an unknown state, so no later task may run in it.
      self.onmessage = null;
      reportFailure(error);
    }
  };
  self.onmessageerror = () => reportFailure('the worker could not receive the solver');
}
