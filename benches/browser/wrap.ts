/** From opening the wrap check to its verdict, in plain workers, for every count up to 50 on the EUR pallet. */

import { bench, median, type ResultEvent, report } from './support/bench.ts';

const MOST_BUCKETS = 50;

/** Runs in the page. Gives the milliseconds to the verdict. */
async function timeCheck(count: number): Promise<number> {
  const element = document.querySelector('pail-fit');
  const panel = element?.shadowRoot?.querySelector('[data-fold=wrap]');
  const summary = panel?.querySelector('summary');
  if (!element || !panel || !summary) throw new Error('The page has no wrap check');
  await new Promise<void>((resolve) => {
    element.addEventListener('pailfit-result', (event) => (event as ResultEvent).detail.final && resolve());
    element.setAttribute('count', String(count));
  });
  const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));
  const start = performance.now();
  summary.click();
  while (!panel.querySelector('pail-fit-wrap')?.shadowRoot?.querySelector('.holds, .settles, .spills'))
    await pause();
  const taken = performance.now() - start;
  summary.click();
  await pause();
  return taken;
}

await bench(async ({ host, newPage }) => {
  const page = await newPage();
  await page.goto((await host()).url);
  await page.locator('[data-fold=more] > summary').click();
  await page.locator('[data-fold=wrap]').waitFor();
  const times: number[] = [];
  // The largest first, so that it also pays for loading the panel.
  for (let count = MOST_BUCKETS; count > 0; count--) times.push(await page.evaluate(timeCheck, count));
  report(`Wrap check, 1 to ${MOST_BUCKETS} buckets: median`, median(times), 'ms');
  report(`Wrap check, 1 to ${MOST_BUCKETS} buckets: slowest`, Math.max(...times), 'ms', { most: 1000 });
});
