/** All that the engine needs of a browser. On a server, www/package/node/host.ts takes this file's place. */

import { trusted } from '../workers/trusted.ts';

export type EngineWorker = Pick<Worker, 'onmessage' | 'onerror' | 'postMessage' | 'terminate'>;

export function coreCount(): number {
  return navigator.hardwareConcurrency || 2;
}

export function fetchAsset(address: string, signal: AbortSignal): Promise<Response> {
  return fetch(address, { signal });
}

const wrappers = new Map<string, string>();

/** A worker's address must be of the page's own origin, which a blob that imports the script is. */
function startable(url: URL): string {
  if (url.origin === origin) return url.href;
  const wrapper =
    wrappers.get(url.href) ??
    URL.createObjectURL(new Blob([`import ${JSON.stringify(url.href)};`], { type: 'text/javascript' }));
  wrappers.set(url.href, wrapper);
  return wrapper;
}

export function startWorker(address: string): EngineWorker {
  // Next.js gives an asset's address without its origin.
  const url = new URL(address, document.baseURI);
  return new Worker(trusted(startable(url)), { type: 'module', name: 'pailfit' });
}
