import type { Page } from '@playwright/test';
import { commandLine } from './harness/command.ts';
import { eventsOf, expect, finalAnswer, test } from './harness/index.ts';
import { unfold } from './harness/panels.ts';

const diameter = (page: Page) => page.getByLabel('Diameter, with lid');
const number = (page: Page) => page.locator('.number');
const drawing = (page: Page) => page.locator('.stage canvas').first();

function expectToFit({ centres_mm: centres, diameter_mm: size, pallet_mm: [length, width], count }) {
  expect(centres).toHaveLength(count);
  const rooms = centres.flatMap(([x, y], index) => [
    Math.min(x, y, length - x, width - y) - size / 2,
    ...centres.slice(0, index).map(([otherX, otherY]) => Math.hypot(x - otherX, y - otherY) - size),
  ]);
  expect(Math.min(...rooms)).toBeGreaterThanOrEqual(-1e-6);
}

/** The share of the canvas, in percent, that has exactly this colour. */
function shareOf(page: Page, [red, green, blue]: number[]) {
  return drawing(page).evaluate(
    (canvas: HTMLCanvasElement, colour) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      let matches = 0;
      for (let at = 0; at < data.length; at += 4) {
        if (colour.every((part, index) => data[at + index] === part)) matches++;
      }
      return (400 * matches) / data.length;
    },
    [red, green, blue],
  );
}

for (const isolated of [false, true]) {
  test.describe(isolated ? 'with the isolation headers' : 'without the isolation headers', () => {
    test.use({ isolated });

    test('opens answered, and follows the typing in both calculators', async ({ page }) => {
      await page.goto('./');
      expectToFit(await finalAnswer(page, { count: 9, diameter_mm: 300 }));
      await expect(number(page)).toHaveText('9');
      await expect((await unfold(page, 'print')).getByRole('listitem').first()).toHaveText(
        'Lay 3 rows along the long side.',
      );
      for (const [typed, count] of [
        ['400', 6],
        ['400.001', 5],
        ['28,5 cm', 11],
        ['11 7/8"', 9],
        ['200', 24],
      ]) {
        await diameter(page).fill(typed);
        await expect(number(page)).toHaveText(String(count));
        expectToFit(await finalAnswer(page, { count }));
      }
      await page.getByRole('tab', { name: 'How wide?' }).click();
      await page.getByLabel('Buckets per layer').fill('7');
      await expect(number(page)).toHaveText('344.2 mm');
      expectToFit(await finalAnswer(page, { count: 7 }));
    });

    test('a search on own sides gives the very layout of the command line', async ({ page }) => {
      const native = commandLine('diameter', '--pallet', '977x613', '--count', '33', '--threads', '3');
      await page.goto('./?pallet=977x613&count=33');
      const found = await finalAnswer(page, { count: 33 });
      expectToFit(found);
      expect(found.diameter_mm).toBeGreaterThan(found.rows.diameter_mm);
      expect(found.centres_mm).toEqual(native.centres_mm);
    });
  });
}

test('a search can be stopped and run longer, and an old one never overwrites a newer one', async ({
  page,
}) => {
  await page.goto('./?pallet=1177x813&count=400');
  await expect(page.getByRole('progressbar')).toBeVisible();
  await page.getByRole('button', { name: 'Stop' }).click();
  const stopped = await finalAnswer(page, { count: 400, proven: false });
  await expect(page.getByText('Best found')).toHaveCount(2);
  await page.getByRole('button', { name: 'Search longer' }).click();
  await expect(page.getByRole('button', { name: 'Stop' })).toBeVisible();
  expect((await eventsOf(page, 'pailfit-result')).at(-1).diameter_mm).toBeGreaterThanOrEqual(
    stopped.diameter_mm,
  );

  await page.getByLabel('Buckets per layer').fill('13');
  await finalAnswer(page, { count: 13 });
  const counts = (await eventsOf(page, 'pailfit-result')).map(({ count }) => count);
  expect(counts.lastIndexOf(400)).toBeLessThan(counts.indexOf(13));
});

test('one tap switches between the densest layout and the rows', async ({ page }) => {
  await page.goto('./?diameter=296');
  await finalAnswer(page, { count: 10, rows: { count: 9 } });
  await expect(page.getByText('Needs a template.')).toBeVisible();
  await expect(await unfold(page, 'details')).toContainText('10 with a template, 9 in simple rows.');
  const printing = await unfold(page, 'print');
  await expect(printing.getByRole('heading', { name: 'Load sheet', exact: true })).toBeVisible();
  await expect(page.getByText('How to lay it')).toBeHidden();
  await page.getByRole('button', { name: '9 in rows' }).click();
  await expect(number(page)).toHaveText('9');
  await expect(printing.getByRole('list').getByText('Row 1, 3: 3 buckets')).toBeVisible();
  await expect(page.locator('.standing')).not.toContainText('Proven');
});

test('bad input gets a message at its field, and the last answer is out of date', async ({ page }) => {
  await page.goto('./');
  await finalAnswer(page, { count: 9 });
  for (const [typed, message] of [
    ['', 'This is empty'],
    ['0', '“0” must be more than zero'],
    ['-3', '“-3” is negative'],
    ['NaN', '“NaN” is not a number'],
    ['Infinity', '“Infinity” is infinite'],
    ['30 <b>', '“30 <b>” has an unknown unit'],
    ['1', 'more than 100,000 buckets'],
  ]) {
    await diameter(page).fill(typed);
    await expect(diameter(page)).toHaveAccessibleDescription(new RegExp(message));
    await expect(page.getByText('Out of date')).toBeVisible();
    expect((await eventsOf(page, 'pailfit-error')).at(-1)).toEqual({
      field: 'diameter',
      message: expect.stringContaining(message),
    });
  }
  await diameter(page).fill('1,200');
  await finalAnswer(page, { count: 0, diameter_mm: 1200 });
  await expect(page.locator('.headline')).toContainText('wider than the pallet');
  await expect(page.getByText('Out of date')).toBeHidden();

  await page.goto('./?diameter=1,200');
  await expect(page.getByText('could mean 1200 or 1.2')).toBeVisible();
  await page.goto('./?count=2.5');
  await expect(page.getByText('“2.5” is not a whole number')).toBeVisible();
});

test('a change of unit restates the figures but keeps an exact fit', async ({ page }) => {
  await page.goto('./?diameter=400');
  await page.getByLabel('Unit').selectOption('in');
  await expect(diameter(page)).toHaveValue('15.748');
  await finalAnswer(page, { count: 6, diameter_mm: 400 });
  await page.getByLabel('Pallet', { exact: true }).selectOption('own');
  await page.getByLabel('Length × width').fill('40 x 48');
  await diameter(page).fill('12');
  await finalAnswer(page, { count: 12, diameter_mm: 304.8, pallet_mm: [1219.2, 1016] });
});

test.describe('on a high-density screen', () => {
  test.use({ deviceScaleFactor: 3, viewport: { width: 360, height: 740 } });

  test('the drawing is sharp, follows the theme, and shows loose buckets in Details', async ({ page }) => {
    await page.goto('./?count=16');
    await finalAnswer(page, { count: 16 });
    expect(
      await drawing(page).evaluate((canvas: HTMLCanvasElement) => canvas.width / canvas.clientWidth),
    ).toBe(3);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(await shareOf(page, [241, 227, 200])).toBeGreaterThan(8);

    await page.emulateMedia({ colorScheme: 'dark' });
    await expect.poll(() => shareOf(page, [74, 63, 44])).toBeGreaterThan(8);

    await unfold(page, 'details');
    await expect(page.locator('[data-figure=loose]')).toHaveText('2');
    await expect(page.locator('[data-figure=radius]')).toHaveText('117.2 mm');
    await expect(page.locator('[data-figure=symmetry]')).toHaveText('Mirror');
  });
});

test('very many buckets get the row pattern, and say so', async ({ page }) => {
  await page.goto('./?count=100000');
  await expect(number(page)).toHaveText('3.32 mm');
  expect(await shareOf(page, [241, 227, 200])).toBeLessThan(10);
  await expect(await unfold(page, 'details')).toContainText('This is the best row pattern');
});

test('the table has every count, and the paper only for EUR', async ({ page }) => {
  await page.goto('./');
  await unfold(page, 'table');
  const rows = page.locator('pail-fit-table tbody tr');
  await expect(rows).toHaveCount(50, { timeout: 60_000 });
  await expect(rows.filter({ hasText: 'beats the paper' }).locator('th')).toHaveText([
    '7',
    '10',
    '13',
    '25',
    '26',
    '27',
  ]);
  await expect(rows.nth(5)).toContainText(/400\smm.*78\.5\s%\s*17\s*0\s*Two mirrors\s*Yes/s);
  await page.getByLabel('Pallet', { exact: true }).selectOption('cp3');
  await expect(rows.nth(3)).toContainText('570 mm');
  await expect(page.getByText('Paper’s radius')).toBeHidden();
  await page.getByRole('button', { name: 'Gallery', exact: true }).click();
  await page.getByRole('button', { name: 'The layout for 9 ' }).click();
  await finalAnswer(page, { count: 9, diameter_mm: 380 });
});
