/** How soon an order's headline follows a keystroke, and how smoothly a pallet of 2,000 buckets turns. */

import type { Page } from '@playwright/test';
import { giveOrder, MANY_SIZES, PAILS } from '../../tests/browser/harness/order.ts';
import { bench, median, type ResultEvent, report } from './support/bench.ts';
import { type Delays, openApp, type } from './support/typing.ts';

const CANS = [{ name: 'Can', diameter: 66, height: 150, weight: 0.35, quantity: 2000 }];
const LONGEST = Array.from({ length: 500 }, (_, index) => ({
  ...PAILS[index % 3],
  name: `Colour ${index}`,
  quantity: 20,
}));
const KEYSTROKES = 5;
const FRAMES = 90;

async function plan(page: Page, lines: object[]): Promise<void> {
  await page.evaluate(() => {
    document.body.dataset.planned = 'false';
    addEventListener('pailfit-order', (event) => {
      document.body.dataset.planned = String((event as ResultEvent).detail.final);
    });
  });
  await giveOrder(page, lines);
  await page.locator('body[data-planned=true]').waitFor({ timeout: 120_000 });
}

/** The milliseconds from frame to frame, with a turn before each. */
function turn(page: Page): Promise<number[]> {
  return page.locator('pail-fit-plan-picture').evaluate(async (picture, frames) => {
    const times: number[] = [];
    picture.scrollIntoView();
    for (let before = performance.now(); times.length < frames; before += times.at(-1) ?? 0) {
      picture.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowLeft' }));
      await new Promise(requestAnimationFrame);
      times.push(performance.now() - before);
    }
    return times;
  }, FRAMES);
}

async function typeQuantities(page: Page, giveUpAfter?: number): Promise<Delays[]> {
  const field = (await page.locator('.line input[name=quantity]').first().getAttribute('id')) ?? '';
  const delays: Delays[] = [];
  for (let key = 0; key < KEYSTROKES; key++) {
    delays.push(await type(page, field, String(50 + 37 * key), giveUpAfter, 'pailfit-order'));
  }
  return delays;
}

await bench(async ({ host, newPage }) => {
  const page = await newPage();
  await openApp(page, (await host()).url);
  await plan(page, CANS);
  await page.getByRole('img', { name: '2000 × Can' }).waitFor();
  report('A frame while 2,000 buckets turn, median', median(await turn(page)), 'ms', { most: 34 });

  for (const lines of [PAILS, MANY_SIZES]) {
    await plan(page, lines);
    const delays = await typeQuantities(page);
    report(
      `${lines.length} products: keystroke to headline, median`,
      median(delays.map(({ first }) => first)),
      'ms',
      { most: 100 },
    );
    report('  To the final plan with its offers, median', median(delays.map(({ final }) => final)), 'ms');
  }
  await giveOrder(page, LONGEST);
  await page
    .locator('.line')
    .nth(LONGEST.length - 1)
    .waitFor();
  const delays = await typeQuantities(page, 2000);
  report(
    `${LONGEST.length} products: keystroke to headline, median`,
    median(delays.map(({ first }) => first)),
    'ms',
  );
});
