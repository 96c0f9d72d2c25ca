/** "Answer all" for 1,000 and 10,000 products, and whether the longest list ever holds up the page. */

import type { Page } from '@playwright/test';
import { type Bench, bench, report } from './support/bench.ts';
import { openApp } from './support/typing.ts';

const WATCH_LONG_TASKS = `window.longestTask = 0;
  new PerformanceObserver((list) => longestTask = Math.max(longestTask, ...list.getEntries().map((task) => task.duration)))
    .observe({ type: 'longtask' });`;

/** No two diameters are the same, so that no product gets another's answer for nothing. */
function listOf(count: number): Buffer {
  const row = (index: number): string => {
    const diameter = 120 + (480 * ((index * 7919) % count)) / count;
    const height = 200 + (index % 200);
    // About as dense as water, or the import would ask about the weights.
    const weight = Math.ceil(0.7e-6 * diameter ** 2 * height);
    return `Pail ${index},${diameter.toFixed(4)},${height},${weight},${100 + index}`;
  };
  const rows = Array.from({ length: count }, (_, index) => row(index));
  return Buffer.from(['Name,Diameter (mm),Height (mm),Weight (kg),Quantity', ...rows].join('\n'));
}

/** JavaScript, DOM and wasm memory of the page and its workers. Wasm memory never shrinks, so that part is its peak. */
function megabytes(page: Page): Promise<number> {
  return page.evaluate('performance.measureUserAgentSpecificMemory().then(({ bytes }) => bytes / 1e6)');
}

async function measure(
  { host, newPage }: Bench,
  count: number,
): Promise<[seconds: number, megabytes: number]> {
  // Only an isolated page may measure memory, and the measure waits for ever on a sleeping thread.
  const site = await host({
    isolated: true,
    intercept: (path, response) => path.startsWith('threads-') && !!response.writeHead(404).end(),
  });
  const page = await newPage();
  page.setDefaultTimeout(300_000);
  await openApp(page, `${site.url}?pallet=eur&diameter=400&max-height=1800&vehicle=trailer`);
  await page.locator('#view-products').click();
  await page.evaluate(WATCH_LONG_TASKS);
  const file = { name: 'list.csv', mimeType: 'text/csv', buffer: listOf(count) };
  await page.locator('pail-fit-list input[type=file]').first().setInputFiles(file);
  await page.getByRole('button', { name: 'Save the list' }).click();
  const seconds = await page
    .getByRole('button', { name: 'Answer all' })
    .evaluate(async (button: HTMLElement) => {
      const start = performance.now();
      const summary = button.closest('.card')?.querySelector('.summary');
      button.click();
      while (!summary?.textContent?.trim()) await new Promise((resolve) => setTimeout(resolve, 5));
      return (performance.now() - start) / 1000;
    });
  const figure = count.toLocaleString('en', { useGrouping: count >= 10_000 });
  await page.getByText(`Answered ${figure} of ${figure}.`).waitFor();
  const memory = await megabytes(page);
  await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name: 'for Excel' }).click()]);
  report(`${figure} products of 120 to 600 mm on EUR`, seconds, 's', count === 1000 ? { most: 5 } : {});
  report('  Memory of the page and its workers', memory, 'MB');
  report(
    '  Longest main-thread task over 50 ms, import to export',
    await page.evaluate<number>('longestTask'),
    'ms',
  );
  await page.close();
  return [seconds, memory];
}

await bench(async (tools) => {
  const [small, large] = [await measure(tools, 1000), await measure(tools, 10_000)];
  report('10,000 against 1,000, in time', large[0] / small[0], 'times', { most: 10 });
  report('10,000 against 1,000, in memory', large[1] / small[1], 'times', { most: 10 });
  await measure(tools, 50_000);
});
