/** What www/engine/host.ts gives in a browser, from Node's threads and the files inside the script. */

import { availableParallelism } from 'node:os';
import { brotliDecompressSync } from 'node:zlib';
import { embedded } from '#embedded';
import type * as Browser from '../../engine/host.ts';
import { startThread } from './thread.ts';

function contentOf(name: string): Buffer<ArrayBuffer> {
  return Buffer.from(brotliDecompressSync(Buffer.from(embedded[name] ?? '', 'base64')));
}

export const coreCount: typeof Browser.coreCount = availableParallelism;

export const fetchAsset: typeof Browser.fetchAsset = async (name) => new Response(contentOf(name));

export const startWorker: typeof Browser.startWorker = (name) => {
  const thread = startThread(String(contentOf(name)));
  const worker: Browser.EngineWorker = {
    onmessage: null,
    onerror: null,
    postMessage: (message: unknown) => thread.postMessage(message),
    terminate: () => void thread.terminate(),
  };
  const tell = (listener: ((event: never) => void) | null, event: object): void => listener?.(event as never);
  thread.on('message', (data) => tell(worker.onmessage, { data }));
  thread.on('error', ({ message }) => tell(worker.onerror, { message, preventDefault() {} }));
  return worker;
};
