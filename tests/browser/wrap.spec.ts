import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { readPdf, savedBy } from './harness/floor.ts';
import { expect, finalAnswer, test } from './harness/index.ts';
import { unfold } from './harness/panels.ts';

async function openWrap(page, query) {
  await page.goto(`./?${query}`);
  await finalAnswer(page);
  return unfold(page, 'wrap');
}

function redPixels(panel) {
  return panel.locator('canvas').evaluate((canvas) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    return data.filter((red, at) => at % 4 === 0 && red > 150 && data[at + 1] < 70 && data[at + 3] > 200)
      .length;
  });
}

test('the crate grid buckles, which is drawn, and the load sheet is the same as before the check', async ({
  page,
}) => {
  await page.goto('./?diameter=400');
  await finalAnswer(page);
  const sheet = async () =>
    savedBy((await unfold(page, 'print')).getByRole('button', { name: 'Save as PDF' }));
  const before = await sheet();
  expect(readPdf(before).text).toContain('corner board');
  const panel = await unfold(page, 'wrap');
  await expect(panel).toContainText(/can shift up to 133\.\d\smm past the edge: use a tray or corner boards/);
  await expect(panel).toContainText('frictionless worst case, not a transport certificate');
  await expect(panel).toContainText('No layout of 6 that holds was found');
  expect(await redPixels(panel)).toBeGreaterThan(500);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  expect(readFileSync(await sheet()).equals(readFileSync(before))).toBe(true);

  await page.locator('#diameter').fill('700');
  await expect(panel).toContainText('holds its shape');
  expect(await redPixels(panel)).toBe(0);
});

test('a layout that holds is offered, and one tap makes it the answer', async ({ page }) => {
  const panel = await openWrap(page, 'pallet=1200x1000&diameter=395');
  const before = await finalAnswer(page);
  await panel.getByRole('button', { name: 'Use that layout' }).click();
  await expect(panel).toContainText('This load holds its shape');
  const after = await finalAnswer(page, { count: before.count });
  expect(after.centres_mm).not.toEqual(before.centres_mm);
});

test('loose buckets are named', async ({ page }) => {
  const panel = await openWrap(page, 'pallet=1000x1000&count=7');
  await expect(panel).toContainText(/Bucket \d is loose/);
});

test('too many buckets are not checked, and it says so', async ({ page }) => {
  await expect(await openWrap(page, 'diameter=20')).toContainText('takes up to 500 buckets');
});
