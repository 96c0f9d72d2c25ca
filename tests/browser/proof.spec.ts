import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { eventsOf, expect, finalAnswer, test } from './harness/index.ts';
import { unfold } from './harness/panels.ts';

const badge = (page) => page.locator('.standing .badge');
const tryToProve = (page) => page.getByRole('button', { name: 'Try to prove' });
/** 39 buckets: within the method's reach, but far more work than a test waits for. */
const HARD = './?count=39';

test('a standard pallet is proven from the stored bounds, with the first final answer', async ({ page }) => {
  await page.goto('./?diameter=300');
  await finalAnswer(page, { count: 9 });
  const finals = (await eventsOf(page, 'pailfit-result')).filter((answer) => answer.final);
  expect(finals).toMatchObject([{ proven: true, count_upper_bound: 9 }]);
  await expect(page.locator('.standing')).toHaveText('Proven maximum');
  await expect((await unfold(page, 'details')).locator('.proof')).toHaveText('10 cannot fit.');
  await expect(tryToProve(page)).toHaveCount(0);
});

for (const isolated of [false, true]) {
  test.describe(isolated ? 'with threads' : 'with plain workers', () => {
    test.use({ isolated });

    test('the background attempt turns best found into proven maximum', async ({ page }) => {
      await page.goto('./?pallet=1370x800&count=13');
      const proven = await finalAnswer(page, { proven: true });
      expect(proven.diameter_upper_bound_mm - proven.diameter_mm).toBeLessThanOrEqual(0.01);
      const finals = (await eventsOf(page, 'pailfit-result')).filter((answer) => answer.final);
      expect(finals).toMatchObject([{ proven: false, centres_mm: proven.centres_mm }, { proven: true }]);
      await expect(badge(page)).toHaveText('Proven maximum');
      await expect(page.locator('.standing button')).toHaveCount(0);
    });
  });
}

test('"Try to prove" finishes what the background attempt could not', async ({ page }) => {
  test.slow();
  await page.goto('./?pallet=1201x800&count=30');
  await finalAnswer(page, { proven: false });
  await unfold(page, 'details');
  await tryToProve(page).click();
  await finalAnswer(page, { count: 30, proven: true });
  await expect(badge(page)).toHaveText('Proven maximum');
});

test('a long attempt shows progress, and Stop leaves it undecided', async ({ page }) => {
  await page.goto(HARD);
  await finalAnswer(page, { proven: false });
  await unfold(page, 'details');
  await tryToProve(page).click();
  const progress = page.getByRole('progressbar', { name: /Ruling out 39 buckets of/ });
  await expect.poll(() => progress.evaluate((bar) => bar.value), { timeout: 60_000 }).toBeGreaterThan(0);
  await expect(page.getByRole('button', { name: 'Stop' })).toBeFocused();
  await page.getByRole('button', { name: 'Stop' }).click();
  await expect(page.getByText('Undecided: the proof was stopped')).toBeVisible();
  await expect(badge(page)).toHaveText('Best found');
  await expect(tryToProve(page)).toBeFocused();
  expect((await eventsOf(page, 'pailfit-result')).filter((answer) => answer.proven)).toEqual([]);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test('a new question ends the attempt, and nothing of it is said of the new answer', async ({ page }) => {
  await page.goto(HARD);
  await finalAnswer(page, { proven: false });
  await unfold(page, 'details');
  await tryToProve(page).click();
  await page.getByLabel('Buckets per layer').fill('2');
  await finalAnswer(page, { count: 2, proven: true });
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await expect(page.getByText('Undecided')).toHaveCount(0);
});

test('no proof is offered for more buckets than the method can take', async ({ page }) => {
  await page.goto('./?count=600');
  await finalAnswer(page, { proven: false });
  await expect(badge(page)).toHaveText('Best found');
  await expect(await unfold(page, 'details')).toContainText('cannot fit');
  await expect(tryToProve(page)).toHaveCount(0);
});

const saveCertificate = (page) => page.getByRole('button', { name: 'Save certificate' });

test('a proven answer offers its certificate, the same file as on the command line', async ({ page }) => {
  await page.goto('./?count=13&gap=3&margin=5');
  await finalAnswer(page, { count: 13, proven: true });
  await unfold(page, 'details');
  const [download] = await Promise.all([page.waitForEvent('download'), saveCertificate(page).click()]);
  const [saved, fixture] = [await download.path(), 'checker/tests/proof-1.bin'].map((path) => {
    const [claim, , ...steps] = readFileSync(path, 'latin1').slice(0, -4).split('\n');
    return { claim, steps };
  });
  expect(saved).toEqual(fixture);
});

test('a long certificate can be stopped, and an unproven answer has none', async ({ page }) => {
  await page.goto('./?count=32');
  await finalAnswer(page, { count: 32, proven: true });
  await unfold(page, 'details');
  await saveCertificate(page).click();
  await expect(page.getByRole('progressbar', { name: /Making the certificate/ })).toBeVisible();
  await page.getByRole('button', { name: 'Stop' }).click();
  await expect(saveCertificate(page)).toBeFocused();
  await page.getByLabel('Buckets per layer').fill('600');
  await finalAnswer(page, { count: 600 });
  await expect(saveCertificate(page)).toHaveCount(0);
});
