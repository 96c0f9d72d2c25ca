import type { Page } from '@playwright/test';
import { expect, finalAnswer, finalPlan } from './index.ts';
import { SEARCHED } from './portal.ts';

/** What each app in examples/ must do: answer with and without a UI, search, plan, and offer no dead link. */
export async function expectWorkingExample(page: Page, url: string): Promise<void> {
  await page.goto(url);
  await expect(page.locator('output#count')).toHaveText('9');
  await expect(page.locator('output#diameter')).toHaveText('400');
  await finalAnswer(page, { count: 12 });

  const element = page.locator('pail-fit');
  const set = (values: object): Promise<void> =>
    element.evaluate((it, values) => {
      for (const [name, value] of Object.entries(values)) {
        if (value === null) it.removeAttribute(name);
        else it.setAttribute(name, value);
      }
    }, values);
  await set({ diameter: null, ...SEARCHED });
  await finalAnswer(page, { count: Number(SEARCHED.count) });

  await page.getByRole('button', { name: 'Send', exact: true }).click();
  await expect(page.getByRole('button', { name: 'PDF' })).toBeVisible();
  await expect(page.getByRole('button', { name: 'Copy link' })).toHaveCount(0);
  await set({ 'app-url': 'https://pailfit.example.com/' });
  await expect(page.getByRole('textbox', { name: 'Link' })).toHaveValue(
    /^https:\/\/pailfit\.example\.com\/\?/,
  );

  await set({
    pallet: 'eur',
    order: '[{"name":"Pail","diameter":326,"height":322,"weight":22.6,"quantity":95}]',
  });
  await finalPlan(page, { pallet_count: 3 });
  await page.goto('about:blank');
}
