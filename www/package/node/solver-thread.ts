/** A thread that performs tasks, as www/workers/plain.ts does in a browser. */

import { parentPort } from 'node:worker_threads';
import { initSync, perform } from '#wasm/solver';
import type { Report, Start, TaskMessage } from '../../workers/messages.ts';

function reportOn(message: Start | TaskMessage): Report {
  if (Array.isArray(message)) return [message[0], perform(message[1])];
  initSync({ module: message.module });
  return 'ready';
}

// An exception ends the thread, and the pool replaces it.
parentPort?.on('message', (message: Start | TaskMessage) => parentPort?.postMessage(reportOn(message)));
