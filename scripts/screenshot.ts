/** Saves pictures of the built site: `npx tsx scripts/screenshot.ts '?diameter=300' --click Details --dark`. */

import { parseArgs } from 'node:util';
import { chromium } from '@playwright/test';
import { launchOptions } from '../tests/browser/harness/chromium.ts';
import { startHost } from '../tests/browser/harness/server.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    width: { type: 'string', multiple: true, default: ['1280', '360'] },
    click: { type: 'string', multiple: true, default: [] },
    dark: { type: 'boolean', default: false },
    locale: { type: 'string', default: 'en-GB' },
    out: { type: 'string', default: 'build/screenshots' },
  },
});

const host = await startHost();
const browser = await chromium.launch(launchOptions);
try {
  const page = await browser.newPage({
    colorScheme: values.dark ? 'dark' : 'light',
    locale: values.locale,
    viewport: { width: Number(values.width[0]), height: 800 },
  });
  page.on('pageerror', (error) => console.error(error));
  page.on('console', (message) => console.log(`${message.type()}: ${message.text()}`));
  await page.addInitScript(`addEventListener('pailfit-result', (event) => window.settled = event.detail.final);
    addEventListener('pailfit-error', () => window.settled = true);`);
  await page.goto(host.url + (positionals[0] ?? ''));
  await page.waitForFunction('window.settled').catch(() => console.error('No final answer arrived.'));
  for (const text of values.click) await page.getByText(text).first().click();
  for (const width of values.width) {
    await page.setViewportSize({ width: Number(width), height: 800 });
    // Time for panels to load and for the canvas to follow its new size.
    await page.waitForTimeout(700);
    const path = `${values.out}/${width}${values.dark ? '-dark' : ''}.png`;
    await page.screenshot({ path, fullPage: true });
    console.log(path);
  }
} finally {
  await browser.close();
  await host.close();
}
