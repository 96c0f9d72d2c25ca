/** Renders the PNG icons from www/public/icon.svg. Run it after changing that: `npx tsx scripts/icons.ts`. */

import { readFileSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { launchOptions } from '../tests/browser/harness/chromium.ts';

const rounded = readFileSync('www/public/icon.svg', 'utf8');
// Phones cut their own shape from this one, so it fills the square and keeps its drawing near the middle.
const full = rounded
  .replace('viewBox="0 0 100 100"', 'viewBox="-8 -8 116 116"')
  .replace(/<rect [^>]*fill/, '<rect x="-8" y="-8" width="116" height="116" fill');

const browser = await chromium.launch(launchOptions);
const page = await browser.newPage();
for (const [name, size, drawing] of [
  ['192', 192, rounded],
  ['512', 512, rounded],
  ['full', 512, full],
] as const) {
  await page.setViewportSize({ width: size, height: size });
  await page.setContent(`<body style="margin: 0; display: grid">${drawing}</body>`);
  await page.screenshot({ path: `www/public/icon-${name}.png`, omitBackground: true });
}
await browser.close();
