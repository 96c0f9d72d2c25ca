// The real solver in its two builds. These need `make dist`: the quick build has no threads and is not small.

import { expect, finalAnswer, test } from './harness/index.ts';
import { SEARCHED } from './harness/portal.ts';

const searched = `?${new URLSearchParams(SEARCHED)}`;
const workersOf = (page) => page.workers().map((worker) => worker.url().match(/(\w+)-worker/)[1]);

async function answerOn(page, site, cores) {
  await page.addInitScript((value) => {
    Object.defineProperty(navigator, 'hardwareConcurrency', { value, configurable: true });
  }, cores);
  await page.goto(site.url + searched);
  const { diameter_mm, centres_mm, search } = await finalAnswer(page, { count: 13 });
  expect(search.threads).toBe(cores);
  return { diameter_mm, centres_mm };
}

test('threads and plain workers give the same answer, however many', async ({ context, host }) => {
  const [plain, threaded] = [await context.newPage(), await context.newPage()];
  const expected = await answerOn(plain, await host(), 2);
  expect(workersOf(plain)).toEqual(['plain', 'plain']);
  expect(await answerOn(threaded, await host({ isolated: true }), 3)).toEqual(expected);
  // The host of the pool, and its threads.
  expect(workersOf(threaded)).toEqual(['threads', 'threads', 'threads', 'threads']);
});

test('plain workers take over when the threaded build is broken', async ({ page, host }) => {
  const intercept = (path, response) => /^threads-\w+\.wasm$/.test(path) && !!response.end('damaged');
  await answerOn(page, await host({ isolated: true, intercept }), 2);
  expect(workersOf(page)).toEqual(['plain', 'plain']);
});

for (const isolated of [false, true]) {
  test(`the answer survives a task that crashes its ${isolated ? 'thread' : 'worker'}`, async ({
    context,
    host,
  }) => {
    const site = await host({ isolated });
    const [calm, troubled] = [await context.newPage(), await context.newPage()];
    const expected = await answerOn(calm, site, 2);
    await troubled.addInitScript(() => {
      const { postMessage } = Worker.prototype;
      let tasks = 0;
      Worker.prototype.postMessage = function (message) {
        const isDamaged = Array.isArray(message) && ++tasks === 3;
        postMessage.call(this, isDamaged ? [message[0], Uint8Array.of(255)] : message);
      };
    });
    const death = new Promise((resolve) => troubled.on('worker', (worker) => worker.on('close', resolve)));
    expect(await answerOn(troubled, site, 2)).toEqual(expected);
    await death;
  });
}

test('at most 250 KB gzipped is asked for before the first answer is final', async ({ page, host }) => {
  const site = await host({ gzip: true });
  await page.addInitScript(() => {
    addEventListener('pailfit-result', ({ detail }) => {
      if (detail.final) window.finalAt ??= performance.now();
    });
  });
  await page.goto(site.url);
  await finalAnswer(page, { count: 9 });
  // A file is listed once it has arrived, and the solver is among the last to be asked for.
  await expect.poll(() => page.workers().length).toBeGreaterThan(0);
  const files = await page.evaluate(() =>
    [...performance.getEntriesByType('navigation'), ...performance.getEntriesByType('resource')]
      .filter(({ startTime }) => startTime < finalAt)
      .map(({ name, encodedBodySize }) => [name, encodedBodySize]),
  );
  const bytes = [...new Map(files).values()].reduce((sum, size) => sum + size);
  console.log(`${bytes} bytes in ${files.length} files`);
  expect(bytes).toBeGreaterThan(50_000);
  expect(bytes).toBeLessThanOrEqual(250_000);
});
