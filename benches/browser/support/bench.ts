/** What the browser benchmarks share: a Chromium on the built site, and the reporting of targets. */

import { type Browser, chromium, type Page } from '@playwright/test';
import { launchOptions } from '../../../tests/browser/harness/chromium.ts';
import { type Host, type HostOptions, startHost } from '../../../tests/browser/harness/server.ts';

export interface Bench {
  host(options?: HostOptions): Promise<Host>;
  /** A page in a profile of its own, with an empty cache and no service worker. */
  newPage(cores?: number): Promise<Page>;
}

/** The one figure of an answer that a benchmark waits for. */
export type ResultEvent = CustomEvent<{ final: boolean }>;

async function newPage(browser: Browser, cores: number | undefined): Promise<Page> {
  const page = await browser.newPage({ serviceWorkers: 'block', locale: 'en-GB' });
  page.on('pageerror', (error) => {
    console.error(error);
    process.exitCode = 1;
  });
  // tsx wraps named functions in this helper, also those that are sent to the page.
  await page.addInitScript('window.__name = (target) => target');
  if (cores)
    await page.addInitScript(`Object.defineProperty(navigator, 'hardwareConcurrency', { value: ${cores} })`);
  // Chromium spends about a second of one core on a new profile's window, whatever the page does.
  await page.waitForTimeout(2000);
  return page;
}

export async function bench(measure: (bench: Bench) => Promise<void>): Promise<void> {
  const args = [...(launchOptions.args ?? []), '--enable-blink-features=ForceEagerMeasureMemory'];
  const browser = await chromium.launch({ ...launchOptions, args });
  const hosts: Host[] = [];
  console.log(`Chromium ${browser.version()}`);
  try {
    await measure({
      newPage: (cores) => newPage(browser, cores),
      async host(options) {
        const host = await startHost(options);
        hosts.push(host);
        return host;
      },
    });
  } finally {
    await browser.close();
    await Promise.all(hosts.map((host) => host.close()));
  }
}

/** Prints a figure, with its target if it has one. A miss makes the benchmark exit with status 1. */
export function report(
  what: string,
  value: number,
  unit: string,
  target: { most?: number; least?: number } = {},
): void {
  const { most, least } = target;
  const isMet = value <= (most ?? Number.POSITIVE_INFINITY) && value >= (least ?? Number.NEGATIVE_INFINITY);
  const goal = most !== undefined ? `at most ${most}` : least !== undefined ? `at least ${least}` : '';
  const figure = `${Number(value.toPrecision(3))} ${unit}`;
  console.log(`${what.padEnd(66)}${figure.padStart(11)}  ${goal && `${isMet ? 'ok' : 'MISSED'} (${goal})`}`);
  if (!isMet) process.exitCode = 1;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}
