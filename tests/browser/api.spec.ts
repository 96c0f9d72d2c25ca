// The promise API, imported from another origin.

import { writeFileSync } from 'node:fs';
import { commandLine } from './harness/command.ts';
import { expect, test } from './harness/index.ts';
import { PAILS } from './harness/order.ts';
import { LONG_SEARCH, SEARCHED } from './harness/portal.ts';

test.beforeEach(async ({ page, host, site }) => {
  await page.goto((await host({ files: { 'index.html': '<title>No UI</title>' } })).url);
  await page.evaluate(async (url) => Object.assign(window, await import(url)) && true, `${site.url}api.js`);
});

test('it answers both questions and registers no element', async ({ page }) => {
  const most = await page.evaluate(() =>
    mostBuckets({ pallet: '48x40in', diameter: '12 in', gap: undefined }),
  );
  expect(most).toMatchObject({ version: 1, final: true, count: 12 });
  expect(most.centres_mm).toHaveLength(12);
  expect(await page.evaluate(() => widestBucket({ count: 6 }))).toMatchObject({ diameter_mm: 400 });
  expect(await page.evaluate(() => customElements.get('pail-fit'))).toBeUndefined();
});

test('progress starts with a valid answer, only improves, and ends with the final one', async ({ page }) => {
  const { seen, answer } = await page.evaluate(async (question) => {
    const seen = [];
    return { seen, answer: await widestBucket(question, { onProgress: (soFar) => seen.push(soFar) }) };
  }, SEARCHED);
  expect(seen[0]).toMatchObject({ count: 13, final: false });
  const diameters = seen.map((soFar) => soFar.diameter_mm);
  expect(diameters).toEqual(diameters.toSorted((a, b) => a - b));
  expect(seen.at(-1)).toEqual(answer);
});

test('mixed sizes and odd pallets get the very layouts of the command line', async ({ page }) => {
  const native = (flags: string) => commandLine(...flags.split(' '));
  const mixed = await page.evaluate(() => mixBuckets({ buckets: '3x450 2x300', widest: true, gap: 3 }));
  expect(mixed).toMatchObject({ final: true, fits: true });
  expect(mixed.buckets).toEqual(native('mix --buckets 3x450;2x300 --widest --gap 3').buckets);
  const refusal = await page.evaluate(() => mixBuckets({ buckets: '6x' }).catch((error) => error.field));
  expect(refusal).toBe('buckets');

  const odd = await page.evaluate(() => widestBucket({ pallet: '1170x830', count: 43, gap: 3 }));
  expect(odd.centres_mm).toEqual(native('diameter --pallet 1170x830 --count 43 --gap 3').centres_mm);
});

test('it plans an order just as the command line does, and names a bad line', async ({ page }) => {
  const file = test.info().outputPath('order.csv');
  writeFileSync(
    file,
    ['Name,Diameter (mm),Height (mm),Weight (kg),Quantity', ...PAILS.map(Object.values)].join('\n'),
  );
  const native = commandLine('order', file, '--max-height', '1.8 m', '--vehicle', 'trailer');
  const { seen, plan } = await page.evaluate(async (lines) => {
    const seen = [];
    const onProgress = (soFar) => seen.push(soFar.final);
    return {
      seen,
      plan: await planOrder({ lines, 'max-height': '1.8 m', vehicle: 'trailer' }, { onProgress }),
    };
  }, PAILS);
  expect(plan).toEqual(native);
  expect([seen[0], seen.indexOf(true)]).toEqual([false, seen.length - 1]);

  const refusal = await page.evaluate(
    (lines) =>
      planOrder({ lines, 'max-height': 1800 }).catch((error) => [
        error instanceof InputError,
        error.field,
        error.line,
      ]),
    [PAILS[0], { ...PAILS[1], diameter: 900 }],
  );
  expect(refusal).toEqual([true, 'diameter', 1]);
});

test('an abort rejects with its reason', async ({ page }) => {
  const reasons = await page.evaluate(
    (question) =>
      Promise.all(
        [AbortSignal.abort('before'), AbortSignal.timeout(500)].map((signal) =>
          widestBucket(question, { signal }).catch((reason) => reason.name ?? reason),
        ),
      ),
    LONG_SEARCH,
  );
  expect(reasons).toEqual(['before', 'TimeoutError']);
});

for (const [question, field, message] of [
  [{ diameter: -3 }, 'diameter', '-3'],
  [{ diameter: Number.NaN }, 'diameter', 'NaN'],
  [{}, 'diameter', 'diameter: '],
  [{ diameter: 300, pallet: 'euro-ish' }, 'pallet', 'euro-ish'],
  [{ diameter: 300, gaps: 5 }, 'gaps', 'no such value'],
  [{ diameter: 300, count: 5 }, 'count', 'no such value'],
]) {
  test(`${JSON.stringify(question)} is refused at ${field}`, async ({ page }) => {
    const refusal = await page.evaluate(
      (question) =>
        mostBuckets(question).catch((error) => [error instanceof InputError, error.field, error.message]),
      question,
    );
    expect(refusal).toEqual([true, field, expect.stringContaining(message)]);
  });
}
