/** The views, and the parts that unfold in them. */

import { expect, type Page } from '@playwright/test';

export async function showView(page: Page, name: 'layer' | 'order' | 'products') {
  await page.locator(`#view-${name}`).click();
}

/** Opens a part of the view that is showing. */
export async function openFold(page: Page, id: string) {
  const fold = page.locator(`details[data-fold=${id}]`);
  if ((await fold.getAttribute('open')) === null) await fold.locator('> summary').click();
  return fold;
}

/** Opens a panel of More. */
export async function unfold(page: Page, id: string) {
  await showView(page, 'layer');
  await openFold(page, 'more');
  return openFold(page, id);
}

export async function openSend(page: Page) {
  const panel = page.locator('pail-fit-send');
  if ((await panel.count()) === 0) await page.locator('#send').click();
  return panel;
}

/** Opens every fold of the view that is showing, and waits until they have filled. */
export async function unfoldAll(page: Page) {
  const closed = page.locator('details:not([open]) > summary:visible');
  const openFolds = async () => {
    while ((await closed.count()) > 0) await closed.first().click();
  };
  await openFolds();
  for (const body of await page.locator('.fold-body').all())
    await expect(body.locator('> *').first()).toBeAttached();
  await openFolds();
  await expect(page.getByText('could not be loaded')).toHaveCount(0);
}

/** Shows each view with all of it unfolded, and calls `inspect` once its work has ended. Leaves the Layer showing. */
export async function visitAll(page: Page, inspect?: () => Promise<void>) {
  const settled = async () => {
    if (!inspect) return;
    await expect(page.locator('[aria-busy=true]')).toHaveCount(0, { timeout: 90_000 });
    await inspect();
  };
  for (const [view, part] of [
    ['products', 'pail-fit-list .drop'],
    ['order', 'pail-fit-order .terms'],
    ['layer', '.layer'],
  ]) {
    await showView(page, view);
    await expect(page.locator(part)).toBeVisible();
    if (inspect && view !== 'products') await expect(await openSend(page)).toBeVisible();
    await unfoldAll(page);
    // The table's later rows are like its first.
    if (inspect && view === 'layer')
      await expect(page.locator('pail-fit-table tbody tr').first()).toBeVisible();
    await settled();
  }
}
