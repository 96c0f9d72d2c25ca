/** Orders for the tests and benchmarks of the Order view. */

import type { Page } from '@playwright/test';

export const PAILS = [
  { name: 'Pail 20 L', diameter: 326, height: 322, weight: 22.6, quantity: 600 },
  { name: 'Pail 10 L', diameter: 286, height: 226, weight: 11.4, quantity: 950 },
  { name: 'Tin 2.5 L', diameter: 163, height: 160, weight: 3.2, quantity: 130 },
];

/** So many sizes that mixing them keeps the workers busy for seconds. */
export const MANY_SIZES = Array.from({ length: 30 }, (_, index) => ({
  name: `Pail ${index + 1}`,
  diameter: 140 + 9 * index,
  height: 150 + 8 * index,
  weight: 2 + index,
  quantity: 7 + ((index * 13) % 40),
}));

export async function giveOrder(page: Page, order: unknown): Promise<void> {
  await page.locator('pail-fit').evaluate((element, order) => void Object.assign(element, { order }), order);
}

/** Pastes cells on the view, as from a spreadsheet. */
export async function pasteCells(page: Page, rows: unknown[][]): Promise<void> {
  await page.locator('pail-fit-order .order').evaluate(
    (view, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      view.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
    },
    rows.map((row) => row.join('\t')).join('\r\n'),
  );
}
