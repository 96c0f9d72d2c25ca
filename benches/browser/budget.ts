/** The download and the wait before the first answer, and memory over 500 questions. */

import type { Page } from '@playwright/test';
import { type Bench, bench, median, report } from './support/bench.ts';
import { openApp, type } from './support/typing.ts';

const LINK = { offline: false, latency: 40, downloadThroughput: 10e6 / 8, uploadThroughput: 10e6 / 8 };
const CPU_SLOWDOWN = 4;
const LOADS = 5;
const QUESTIONS = 500;
/** Buffers, compiled code and caches reach their working size during these. */
const SETTLING_QUESTIONS = 100;

const RECORD_TIMES = `addEventListener('pailfit-result', ({ detail }) => {
  requestAnimationFrame(() => setTimeout(() => {
    window.firstAt ??= performance.now();
    if (detail.final) window.finalAt ??= performance.now();
  }));
});`;

async function coldLoads({ host, newPage }: Bench): Promise<void> {
  const site = await host({ gzip: true });
  const [first, final]: [number[], number[]] = [[], []];
  let kilobytes = 0;
  for (let load = 0; load < LOADS; load++) {
    const page = await newPage();
    const session = await page.context().newCDPSession(page);
    await session.send('Network.enable');
    await session.send('Network.emulateNetworkConditions', LINK);
    await session.send('Emulation.setCPUThrottlingRate', { rate: CPU_SLOWDOWN });
    await page.addInitScript(RECORD_TIMES);
    await page.goto(site.url, { waitUntil: 'commit' });
    await page.waitForFunction('window.finalAt', null, { polling: 200 });
    first.push(await page.evaluate<number>('firstAt'));
    final.push(await page.evaluate<number>('finalAt'));
    const asked = await page.evaluate<string[]>(
      `performance.getEntriesByType('resource').filter((file) => file.startTime < firstAt).map((file) => file.name)`,
    );
    const sizes = new Map(site.sent.map(({ path, bytes }) => [site.url + path, bytes / 1000]));
    kilobytes = [`${site.url}index.html`, ...new Set(asked)].reduce(
      (sum, url) => sum + (sizes.get(url) ?? 0),
      0,
    );
    await page.close();
  }
  report('Gzipped, all that is asked for before the first answer shows', kilobytes, 'KB', { most: 250 });
  console.log(
    `Cold load at 10 Mbit/s with ${LINK.latency} ms latency, CPU slowed ${CPU_SLOWDOWN} times, median of ${LOADS}`,
  );
  report('First answer on the screen', median(first), 'ms', { most: 1500 });
  report('Final answer on the screen', median(final), 'ms');
}

/**
 * Every third question is abandoned halfway, as when someone keeps typing. The loop runs in the page, because
 * each call from Playwright leaves some compiled code behind there.
 */
async function askMany(page: Page, from: number, count: number): Promise<void> {
  await page.locator('#diameter').evaluate(
    async (input: HTMLInputElement, { from, count }) => {
      for (let index = from; index < from + count; index++) {
        input.value = (200 + ((index * 37.3) % 400)).toFixed(1);
        input.dispatchEvent(new Event('input'));
        await new Promise((resolve) => setTimeout(resolve, index % 3 === 0 ? 20 : 150));
      }
    },
    { from, count },
  );
  await type(page, 'diameter', '400');
  // Lets the work that follows an answer come to its end.
  await page.waitForTimeout(3000);
}

/** JavaScript, DOM and wasm memory of the page and its workers, after a garbage collection. */
function megabytes(page: Page): Promise<number> {
  return page.evaluate('performance.measureUserAgentSpecificMemory().then(({ bytes }) => bytes / 1e6)');
}

async function memory({ host, newPage }: Bench): Promise<void> {
  // Only an isolated page may measure memory, and the measure waits for ever on a sleeping thread.
  const site = await host({
    isolated: true,
    intercept: (path, response) => path.startsWith('threads-') && !!response.writeHead(404).end(),
  });
  const page = await newPage();
  await openApp(page, `${site.url}?pallet=1170x830&diameter=400`);
  await askMany(page, 0, SETTLING_QUESTIONS);
  const before = await megabytes(page);
  await askMany(page, SETTLING_QUESTIONS, QUESTIONS);
  const after = await megabytes(page);
  report(`Memory of the page and its plain workers after ${SETTLING_QUESTIONS} questions`, before, 'MB');
  report(`After ${QUESTIONS} more`, after, 'MB');
  report('Growth', 100 * (after / before - 1), '%', { most: 10 });
}

await bench(async (tools) => {
  await coldLoads(tools);
  await memory(tools);
});
