/** Makes the pictures of docs/guide.md from the built site: `npx tsx scripts/guide-pictures.ts`. */

import { chromium, type Locator } from '@playwright/test';
import { launchOptions } from '../tests/browser/harness/chromium.ts';
import { startHost } from '../tests/browser/harness/server.ts';

const QUESTION = '?diameter=295&height=380&weight=22&max-height=1800&quantity=1100&vehicle=trailer';
const BORDER = 10;

const host = await startHost();
const browser = await chromium.launch(launchOptions);
try {
  const page = await browser.newPage({ locale: 'en-GB', viewport: { width: 1240, height: 760 } });
  const shoot = async (name: string, part: Locator): Promise<void> => {
    await part.waitFor();
    await page.waitForFunction('window.settled');
    for (const busy = page.locator('[aria-busy=true]'); (await busy.count()) > 0; )
      await page.waitForTimeout(200);
    const clip = await part.evaluate((node, border) => {
      const { x, y, width, height } = node.getBoundingClientRect();
      return {
        x: x - border,
        y: y + scrollY - border,
        width: width + 2 * border,
        height: height + 2 * border,
      };
    }, BORDER);
    await page.screenshot({ path: `docs/pictures/${name}.png`, fullPage: true, clip });
  };
  await page.addInitScript(
    `addEventListener('pailfit-result', (event) => window.settled = event.detail.final)`,
  );
  await page.goto(host.url + QUESTION);
  await page.locator('pail-fit-near button').first().waitFor();
  await shoot('answer', page.locator('.calculator'));
  await shoot('load-plan', page.locator('pail-fit-load'));
  for (const [id, part] of [
    ['staircase', '.steps'],
    ['compare', 'li:nth-child(11)'],
  ]) {
    await page.locator(`[data-fold=${id}] > summary`).click();
    await page.locator(`pail-fit-${id} ${part}`).waitFor();
  }
  await shoot('staircase', page.locator('pail-fit-staircase > .stack'));
  await shoot('compare', page.locator('pail-fit-compare ol'));
} finally {
  await browser.close();
  await host.close();
}
