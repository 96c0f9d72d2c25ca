/**
 * The site's service worker. It keeps one whole release in one cache, serves it with or without a network,
 * and adds the headers that switch threads on. A widget in someone else's page never registers it.
 */

import { NAMED_BY_CONTENT } from './file-names.ts';
import type { ServiceReport, ServiceRequest } from './messages.ts';

declare const self: ServiceWorkerGlobalScope;
/** Filled in by scripts/build/finish.ts. `files` maps each file's name to its integrity hash. */
declare const RELEASE: { version: string; files: Record<string, string> };

const { version, files } = RELEASE;
const { scope } = self.registration;
/** Caches belong to the whole origin, which other apps and other copies of this one may share. */
const CACHE_PREFIX = `pailfit ${scope} `;
const CACHE = CACHE_PREFIX + version;

async function ownCaches(): Promise<string[]> {
  return (await caches.keys()).filter((name) => name.startsWith(CACHE_PREFIX));
}

/** Looks in this release, then in earlier ones, whose pages may still be open and ask for their own files. */
async function stored(name: string): Promise<Response | undefined> {
  const cacheNames = Object.hasOwn(files, name) ? [CACHE] : await ownCaches();
  for (const cacheName of cacheNames) {
    const response = await caches.match(scope + name, { cacheName });
    if (response) return response;
  }
  return undefined;
}

/** Rejects unless the file arrives whole and belongs to this release. */
async function fetchChecked(name: string, integrity: string, cache: RequestCache): Promise<Response> {
  // Some hosts add a script of their own to every page, so pages are known by their version instead.
  const isPage = name.endsWith('.html');
  const response = await fetch(scope + name, isPage ? { cache } : { cache, integrity });
  const body = await response.blob();
  if (!response.ok || (isPage && !(await body.text()).includes(version))) {
    throw new Error(`${name} is not of release ${version}`);
  }
  // A new response forgets any redirect on the way, which Safari would refuse to show.
  return new Response(body, { headers: response.headers });
}

/** Stores nothing until everything has arrived, so a download that is cut off leaves no trace. */
async function install(): Promise<void> {
  const responses = await Promise.all(
    Object.entries(files).map(async ([name, integrity]) => {
      // The browser's own cache usually has the file, but may hold the last release's under that name.
      const response = await fetchChecked(name, integrity, 'default')
        .catch(() => fetchChecked(name, integrity, 'reload'))
        .catch((cause) => Promise.reject(new Error(`${name} is missing or was changed`, { cause })));
      return { name, response };
    }),
  );
  const cache = await caches.open(CACHE);
  await Promise.all(responses.map(({ name, response }) => cache.put(scope + name, response)));
}

function isolated(response: Response): Response {
  // A redirect cannot be copied. The request that follows it comes here again.
  if (response.status === 0) return response;
  const headers = new Headers(response.headers);
  headers.set('Cross-Origin-Opener-Policy', 'same-origin');
  headers.set('Cross-Origin-Embedder-Policy', 'require-corp');
  return new Response(response.body, { status: response.status, headers });
}

async function respond(request: Request, name: string): Promise<Response> {
  const response = await stored(name).catch(() => undefined);
  if (response) return isolated(response);
  return Object.hasOwn(files, name) ? isolated(await fetch(request)) : fetch(request);
}

/** Earlier releases can go once the only open page is of this one. */
async function tidy(pageVersion: string): Promise<void> {
  const pages = await self.clients.matchAll({ type: 'window' });
  const names = await ownCaches();
  const { installing, waiting } = self.registration;
  if (pageVersion !== version || pages.length > 1 || installing || waiting) return;
  await Promise.all(names.filter((name) => name !== CACHE).map((name) => caches.delete(name)));
}

/** Another app on this origin may have deleted every cache, ours too. */
async function repair(): Promise<void> {
  if (!(await caches.has(CACHE))) await install();
}

/** A failed update leaves a release that works offline. A failed first install does not, so pages are told. */
async function reportFailure(error: Error): Promise<never> {
  const pages = self.registration.active ? [] : await self.clients.matchAll({ includeUncontrolled: true });
  for (const page of pages.filter(({ url }) => url.startsWith(scope))) {
    page.postMessage({ type: 'not-stored', reason: error.message } satisfies ServiceReport);
  }
  throw error;
}

self.addEventListener('install', (event) => event.waitUntil(install().catch(reportFailure)));

// So that the very first page, too, can load its remaining parts offline.
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

self.addEventListener('fetch', (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const address = origin + pathname;
  if (event.request.method !== 'GET' || !address.startsWith(scope)) return;
  const name = address.slice(scope.length) || 'index.html';
  if (Object.hasOwn(files, name) || NAMED_BY_CONTENT.test(name))
    event.respondWith(respond(event.request, name));
});

self.addEventListener('message', (event) => {
  const request: ServiceRequest = event.data;
  if (request.type === 'take-over') event.waitUntil(self.skipWaiting());
  if (request.type === 'opened') event.waitUntil(Promise.allSettled([tidy(request.version), repair()]));
});
