/** How soon the page answers a keystroke, and whether a search ever holds up the main thread. */

import type { Page } from '@playwright/test';
import { bench, median, report } from './support/bench.ts';
import { type Delays, openApp, type } from './support/typing.ts';

const range = (from: number, to: number, step: number): number[] =>
  Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, index) => from + index * step);

/** The browser reports only tasks of over 50 ms. */
const WATCH_LONG_TASKS = `window.longTasks = [];
  new PerformanceObserver((list) => longTasks.push(...list.getEntries().map((task) => task.duration)))
    .observe({ type: 'longtask' });`;

async function typeEach(
  page: Page,
  field: string,
  values: number[],
  giveUpAfter?: number,
): Promise<Delays[]> {
  const delays: Delays[] = [];
  for (const value of values) delays.push(await type(page, field, String(value), giveUpAfter));
  return delays;
}

function reportDelays(what: string, delays: number[], most: number): void {
  report(`${what}, median of ${delays.length}`, median(delays), 'ms');
  const sorted = delays.toSorted((a, b) => a - b);
  report(`${what}, 95th percentile`, sorted[Math.ceil(0.95 * sorted.length) - 1] ?? Number.NaN, 'ms', {
    most,
  });
  report(`${what}, slowest`, Math.max(...delays), 'ms');
}

await bench(async ({ host, newPage }) => {
  for (const isolated of [true, false]) {
    console.log(isolated ? 'With threads' : 'With plain workers');
    const site = await host({ isolated });
    const longTasks: number[] = [];
    const session = async (query: string, field: string, values: number[], giveUpAfter?: number) => {
      const page = await newPage();
      await openApp(page, `${site.url}?${query}`);
      await page.evaluate(WATCH_LONG_TASKS);
      const delays = await typeEach(page, field, values, giveUpAfter);
      longTasks.push(...(await page.evaluate<number[]>('longTasks')));
      await page.close();
      return delays;
    };

    const fromAtlas = [
      ...(await session('pallet=eur&diameter=300', 'diameter', range(110, 600, 13))),
      ...(await session('pallet=gma&count=11', 'count', range(4, 100, 4))),
    ];
    const fromLadder = [
      ...(await session('pallet=1170x830&count=2', 'count', range(8, 60, 4))),
      ...(await session('pallet=1500x610&count=2', 'count', range(29, 60, 3))),
      ...(await session('pallet=1130x970&diameter=900', 'diameter', range(145, 305, 10))),
    ];
    const large = await session('pallet=1170x830&count=2', 'count', [120, 250, 500], 3000);

    reportDelays(
      'First valid answer',
      [...fromAtlas, ...fromLadder, ...large].map(({ first }) => first),
      50,
    );
    reportDelays(
      'Final answer from the atlas',
      fromAtlas.map(({ final }) => final),
      100,
    );
    reportDelays(
      'Final answer on any pallet, up to 60 buckets',
      fromLadder.map(({ final }) => final),
      100,
    );
    const questions = fromAtlas.length + fromLadder.length + large.length;
    report('Main-thread tasks over 50 ms, for 100 questions', (100 * longTasks.length) / questions, '', {
      most: 5,
    });
    if (longTasks.length > 0) report('The longest of them', Math.max(...longTasks), 'ms');
  }
});
