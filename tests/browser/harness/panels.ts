/** The parts that unfold below the first screen. */

import { expect, type Page } from '@playwright/test';

export async function unfold(page: Page, id: string) {
  const fold = page.locator(`details[data-fold=${id}]`);
  if ((await fold.getAttribute('open')) === null) await fold.locator('> summary').click();
  return fold;
}

/** Opens every panel and every fold in them, and waits until they have filled. */
export async function unfoldAll(page: Page) {
  const closed = page.locator('details:not([open]) > summary:visible');
  const openFolds = async () => {
    while ((await closed.count()) > 0) await closed.first().click();
  };
  await openFolds();
  for (const body of await page.locator('.panel-body').all())
    await expect(body.locator('> *').first()).toBeAttached();
  await openFolds();
  await expect(page.locator('[aria-busy=true]')).toHaveCount(0, { timeout: 90_000 });
  // The table's later rows are like its first.
  await expect(page.locator('pail-fit-table tbody tr').first()).toBeVisible();
}
