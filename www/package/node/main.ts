/** The npm package's main entry in Node: the same API, answered on other threads. */

import type { Worker } from 'node:worker_threads';
import { engineSource } from '#engine-source';
import type * as Browser from '../api.ts';
import { InputError } from '../input-error.ts';
import type { Method, Reply, Request } from './messages.ts';
import { startThread } from './thread.ts';

export { InputError };

const listeners = new Map<number, (reply: Reply) => void>();
let engine: Worker | undefined;
let nextId = 0;

function startEngine(): Worker {
  let error: unknown = new Error('The thread of Pailfit ended');
  return startThread(engineSource)
    .on('message', (reply: Reply) => listeners.get(reply.id)?.(reply))
    .on('error', (cause) => {
      error = cause;
    })
    .on('exit', () => {
      engine = undefined;
      for (const [id, listener] of listeners) listener({ id, type: 'failure', error });
    });
}

/**
 * Only data crosses to another thread. A value such as a database's decimal goes as its text, which is how a
 * browser reads it. In a line, anything else stays what it is not, a number or a text, and is ignored or refused.
 */
function transferable(question: object): unknown {
  const mapValues = (object: object, map: (value: unknown, key: string) => unknown): object =>
    Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));
  const cell = (value: unknown): unknown =>
    Object(value) === value || typeof value === 'symbol' ? {} : value;
  const line = (value: unknown): unknown =>
    value && typeof value === 'object' ? mapValues(value, cell) : cell(value);
  return mapValues({ ...question }, (value, key) => {
    if (key === 'lines') return Array.isArray(value) ? value.map(line) : cell(value);
    return value === undefined || value === null ? value : String(value);
  });
}

function call<Result>(
  method: Method,
  question: object,
  options: Browser.Options<Result> = {},
): Promise<Result> {
  const { signal, onProgress } = options;
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const id = nextId++;
    const request: Request = {
      id,
      type: 'ask',
      method,
      question: transferable(question),
      wantsProgress: !!onProgress,
    };
    const leave = (): void => {
      listeners.delete(id);
      signal?.removeEventListener('abort', onAbort);
      // An idle engine must not keep the process alive.
      if (listeners.size === 0) engine?.unref();
    };
    const abandon = (reason: unknown): void => {
      engine?.postMessage({ id, type: 'abort' } satisfies Request);
      leave();
      reject(reason);
    };
    const onAbort = (): void => abandon(signal?.reason);
    const hear = (reply: Reply): void => {
      if (reply.type === 'progress') return void onProgress?.(reply.value as Result);
      if (reply.type === 'failure') throw reply.error;
      if (reply.type === 'refusal') throw new InputError(reply.field, reply.cause, reply.line);
      leave();
      resolve(reply.value as Result);
    };
    engine ??= startEngine();
    engine.ref();
    engine.postMessage(request);
    signal?.addEventListener('abort', onAbort);
    listeners.set(id, (reply) => {
      try {
        hear(reply);
      } catch (error) {
        abandon(error);
      }
    });
  });
}

export const mostBuckets: typeof Browser.mostBuckets = (question, options) =>
  call('mostBuckets', question, options);
export const widestBucket: typeof Browser.widestBucket = (question, options) =>
  call('widestBucket', question, options);
export const mixBuckets: typeof Browser.mixBuckets = (question, options) =>
  call('mixBuckets', question, options);
export const planOrder: typeof Browser.planOrder = (order, options) => call('planOrder', order, options);
