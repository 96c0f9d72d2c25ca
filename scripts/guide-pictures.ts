/** Makes the pictures of the README and docs/guide.md from the built site: `npx tsx scripts/guide-pictures.ts`. */

import { chromium, type Page } from '@playwright/test';
import { launchOptions } from '../tests/browser/harness/chromium.ts';
import { giveOrder } from '../tests/browser/harness/order.ts';
import { startHost } from '../tests/browser/harness/server.ts';

const DESKTOP = { width: 1180, height: 730 };
const PHONE = { width: 360, height: 850 };
const ORDER = [
  { name: 'Pail 20 L', diameter: 326, height: 322, weight: 22.6, quantity: 600 },
  { name: 'Pail 10 L', diameter: 286, height: 226, weight: 11.4, quantity: 950 },
  { name: 'Pail 5 L', diameter: 225, height: 195, weight: 5.8, quantity: 40, 'max-layers': 6 },
];

const click = (page: Page, name: string): Promise<void> => page.getByRole('button', { name }).click();

const VIEWS = {
  layer: (page: Page) => page.locator('.suggestion').waitFor(),
  async order(page: Page) {
    await giveOrder(page, ORDER);
    await page.locator('pail-fit-order .suggestion').first().waitFor({ timeout: 120_000 });
    // The last pallet is a mixed one.
    await click(page, 'Previous');
  },
  async products(page: Page) {
    await page.locator('#view-products').click();
    for (const name of ['Try the example', 'Save the list', 'Answer all']) await click(page, name);
    await page.getByText('Answered').waitFor();
  },
};

const host = await startHost();
const browser = await chromium.launch(launchOptions);

async function shoot(view: keyof typeof VIEWS, viewport: typeof PHONE): Promise<Buffer> {
  const page = await browser.newPage({ locale: 'en-GB', viewport, serviceWorkers: 'block' });
  await page.goto(`${host.url}?diameter=295`);
  await VIEWS[view](page);
  await page.mouse.move(0, 0);
  await page.evaluate('scrollTo(0, 0)');
  // Time for the canvas to be painted.
  await page.waitForTimeout(500);
  const picture = await page.screenshot(viewport === PHONE ? {} : { path: `docs/pictures/${view}.png` });
  await page.close();
  return picture;
}

try {
  for (const view of ['layer', 'order'] as const) await shoot(view, DESKTOP);
  let phones = '';
  for (const view of ['layer', 'order', 'products'] as const) {
    const picture = (await shoot(view, PHONE)).toString('base64');
    phones += `<img src="data:image/png;base64,${picture}" style="border: 1px solid #b8c2c6; border-radius: 16px">`;
  }
  const page = await browser.newPage({ viewport: { width: DESKTOP.width, height: PHONE.height + 42 } });
  await page.setContent(
    `<body style="display: flex; justify-content: space-evenly; margin: 20px 0; background: #eef2f3">${phones}`,
  );
  await page.screenshot({ path: 'docs/pictures/phone.png' });
} finally {
  await browser.close();
  await host.close();
}
