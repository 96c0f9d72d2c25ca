/** The thread that runs the browser's API, so that not even a job's own bookkeeping holds up a server. */

import { parentPort } from 'node:worker_threads';
import { mixBuckets, mostBuckets, planOrder, widestBucket } from '../api.ts';
import { InputError } from '../input-error.ts';
import type { Reply, Request } from './messages.ts';

const METHODS = { mostBuckets, widestBucket, mixBuckets, planOrder };
const underWay = new Map<number, AbortController>();

function send(reply: Reply): void {
  parentPort?.postMessage(reply);
}

async function answer({ id, method, question, wantsProgress }: Request & { type: 'ask' }): Promise<void> {
  const controller = new AbortController();
  underWay.set(id, controller);
  const onProgress = wantsProgress ? (value: unknown) => send({ id, type: 'progress', value }) : undefined;
  try {
    const value = await METHODS[method](question as never, { signal: controller.signal, onProgress });
    send({ id, type: 'result', value });
  } catch (error) {
    if (error instanceof InputError) {
      send({ id, type: 'refusal', field: error.field, cause: String(error.cause), line: error.line });
    } else if (!controller.signal.aborted) {
      send({ id, type: 'failure', error });
    }
  } finally {
    underWay.delete(id);
  }
}

parentPort?.on('message', (request: Request) => {
  if (request.type === 'ask') void answer(request);
  else underWay.get(request.id)?.abort();
});
