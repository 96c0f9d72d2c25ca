/** The `test` of every browser test: it serves dist/ and fails on any console error or page error. */

import { test as base, expect, type Page } from '@playwright/test';
import { type Host, type HostOptions, startHost } from './server.ts';

export { expect };

interface Fixtures {
  /** `test.use({ isolated: true })` sends the isolation headers, which switch threads on. */
  isolated: boolean;
  /** The built site, which is also the `baseURL`: `page.goto('./?diameter=300')`. */
  site: Host;
  /** Starts another host, on an origin of its own, for the length of the test. */
  host: (options?: HostOptions) => Promise<Host>;
  /** Excuses the errors that a test causes on purpose. */
  allowErrors: (pattern: RegExp) => void;
}

/** Runs in the page. */
function recordEvents(): void {
  const events: unknown[] = [];
  Object.defineProperty(window, 'recordedEvents', { value: events });
  for (const type of ['pailfit-result', 'pailfit-order', 'pailfit-error']) {
    addEventListener(type, (event) => {
      events.push({ type, id: (event.target as Element).id, detail: (event as CustomEvent).detail });
    });
  }
}

export const test = base.extend<Fixtures>({
  isolated: [false, { option: true }],
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  host: async ({}, use) => {
    const hosts: Host[] = [];
    await use(async (options) => {
      const host = await startHost(options);
      hosts.push(host);
      return host;
    });
    await Promise.all(hosts.map((host) => host.close()));
  },
  site: async ({ host, isolated }, use) => use(await host({ isolated, cors: true })),
  baseURL: ({ site }, use) => use(site.url),
  allowErrors: [
    async ({ context }, use) => {
      const errors: string[] = [];
      const allowed: RegExp[] = [];
      context.on('console', (message) => {
        if (message.type() === 'error') errors.push(`${message.text()} (${message.location().url})`);
      });
      context.on('weberror', (error) => errors.push(String(error.error().stack ?? error.error())));
      await context.addInitScript(recordEvents);
      await use((pattern) => allowed.push(pattern));
      expect(errors.filter((error) => !allowed.some((pattern) => pattern.test(error)))).toEqual([]);
    },
    { auto: true },
  ],
});

/** The details of the events of one type since the page loaded; with `id`, of that element alone. */
export function eventsOf(
  page: Page,
  type: 'pailfit-result' | 'pailfit-order' | 'pailfit-error',
  id?: string,
) {
  return page.evaluate(
    ([type, id]) =>
      window.recordedEvents
        .filter((event) => event.type === type && (!id || event.id === id))
        .map((event) => event.detail),
    [type, id],
  );
}

async function finalEvent(
  page: Page,
  type: 'pailfit-result' | 'pailfit-order',
  expected: object,
  id?: string,
) {
  const latest = async () => (await eventsOf(page, type, id)).at(-1) ?? {};
  await expect.poll(latest, { timeout: 90_000 }).toMatchObject({ ...expected, final: true });
  return latest();
}

/** Waits until the latest answer is final and matches `expected`, and returns it. */
export function finalAnswer(page: Page, expected: object = {}, id?: string) {
  return finalEvent(page, 'pailfit-result', expected, id);
}

/** The same for an order's plan. */
export function finalPlan(page: Page, expected: object = {}) {
  return finalEvent(page, 'pailfit-order', expected);
}
