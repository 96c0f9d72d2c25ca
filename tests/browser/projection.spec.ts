import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect, finalAnswer, test } from './harness/index.ts';
import { unfold } from './harness/panels.ts';

const KEY = 'pailfit.projection';
const SCREEN = { width: 1000, height: 800 };
test.use({ viewport: SCREEN });

async function project(page, query = 'diameter=400') {
  await page.goto(`./?${query}`);
  await finalAnswer(page);
  await (await unfold(page, 'projection')).getByRole('button', { name: 'Start projection' }).click();
  await expect(page.getByRole('dialog').locator('canvas')).toBeVisible();
  return page.getByRole('dialog');
}

async function cornersOf(view) {
  const boxes = await Promise.all(
    (await view.locator('.corner').all()).map((corner) => corner.boundingBox()),
  );
  return boxes.map(({ x, y, width, height }) => [Math.round(x + width / 2), Math.round(y + height / 2)]);
}

async function drag(view, index, [x, y]) {
  const { mouse } = view.page();
  await mouse.move(...(await cornersOf(view))[index]);
  await mouse.down();
  await mouse.move(x, y, { steps: 3 });
  await mouse.up();
}

function isLit(view, points) {
  return view.locator('canvas').evaluate((canvas, points) => {
    const colourAt = ([x, y]) => [...canvas.getContext('2d').getImageData(x, y, 1, 1).data];
    return points.map((point) => String(colourAt(point)) === '255,255,0,255');
  }, points);
}

test('dragged corners correct the perspective, and are remembered', async ({ page }) => {
  // A projector that stands off one corner of the pallet.
  const seen = ([x, y]) => [
    (200 + 0.8 * x) / (1 + x / 4000 + y / 3000),
    (150 + 0.9 * y) / (1 + x / 4000 + y / 3000),
  ];
  const corners = [
    [0, 0],
    [1200, 0],
    [1200, 800],
    [0, 800],
  ].map((corner) => seen(corner).map(Math.round));
  let view = await project(page);
  for (const [index, corner] of corners.entries()) await drag(view, index, corner);
  await view.getByRole('button', { name: 'Done' }).click();

  view = await project(page);
  await page.keyboard.press('Space');
  await page.keyboard.press('ArrowRight');
  await expect(view).toContainText('Bucket 2 of 6');
  const ring = (radius) =>
    [0, 1, 2, 3, 4, 5].map((turn) => seen([600 + radius * Math.cos(turn), 200 + radius * Math.sin(turn)]));
  expect(await isLit(view, ring(192))).toEqual(Array(6).fill(true));
  expect(await isLit(view, ring(208))).toEqual(Array(6).fill(false));
  await view.getByRole('button', { name: 'Adjust corners' }).click();
  expect(await cornersOf(view)).toEqual(corners);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test('taps and keys step both ways, on a full screen that stays awake until it is closed', async ({
  page,
}) => {
  await page.addInitScript(() => {
    window.locks = 0;
    navigator.wakeLock.request = async () => {
      window.locks += 1;
      return { release: async () => (window.locks -= 1) };
    };
  });
  const view = await project(page);
  await expect
    .poll(() => page.evaluate(() => [window.locks, !!document.fullscreenElement]))
    .toEqual([1, true]);
  await view.getByRole('button', { name: 'Done' }).click();
  await page.mouse.click(700, 400);
  await expect(view).toContainText('Bucket 1 of 6');
  await page.mouse.click(100, 400);
  await expect(view).toContainText('All 6 buckets');
  await page.keyboard.press('PageUp');
  await expect(view).toContainText('Bucket 6 of 6');
  await view.getByRole('button', { name: 'Close' }).click();
  await expect
    .poll(() => page.evaluate(() => [window.locks, !!document.fullscreenElement]))
    .toEqual([0, false]);
  await expect(page.getByRole('button', { name: 'Start projection' })).toBeFocused();
});

test('corners move by key, and cannot fold the picture, where inline styles are blocked', async ({
  page,
}) => {
  await page.addInitScript(() => {
    const policy = { httpEquiv: 'Content-Security-Policy', content: "style-src-attr 'none'" };
    addEventListener('DOMContentLoaded', () =>
      document.head.append(Object.assign(document.createElement('meta'), policy)),
    );
  });
  const view = await project(page);
  const [first, ...others] = await cornersOf(view);
  await view.locator('.corner').first().press('Shift+ArrowRight');
  expect(await cornersOf(view)).toEqual([[first[0] + 10, first[1]], ...others]);
  await drag(view, 0, [990, 790]);
  expect((await cornersOf(view))[0][0]).toBeLessThan(500);
});

test('a calibration of version 1 opens, for its own pallet only', async ({ page }) => {
  const stored = readFileSync('tests/fixtures/projection-v1.json', 'utf8');
  await page.addInitScript(([key, stored]) => localStorage.setItem(key, stored), [KEY, stored]);
  const view = await project(page);
  await view.getByRole('button', { name: 'Adjust corners' }).click();
  expect(await cornersOf(view)).toEqual([
    [250, 160],
    [800, 120],
    [900, 640],
    [100, 560],
  ]);

  const other = await project(page, 'pallet=1200x1000&diameter=400');
  await other.getByRole('button', { name: 'Done' }).click();
  const { corners } = await page.evaluate((key) => JSON.parse(localStorage[key]), KEY);
  expect(Object.keys(corners)).toEqual(['1200x800', '1200x1000']);
});

test('a damaged calibration is asked for again, and what is not understood is left alone', async ({
  page,
}) => {
  await page.goto('./');
  for (const stored of ['{', '{"version":1,"corners":{"1200x800":[[0,0],[0,0],"x"]}}', '{"version":2}']) {
    await page.evaluate(([key, stored]) => localStorage.setItem(key, stored), [KEY, stored]);
    await (await project(page)).getByRole('button', { name: 'Done' }).click();
    expect((await page.evaluate((key) => localStorage[key], KEY)) === stored).toBe(
      !stored.includes('corners'),
    );
  }
});

test('with storage blocked, the corners last as long as the page', async ({ page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('blocked', 'SecurityError');
      },
    });
  });
  const view = await project(page);
  await drag(view, 0, [60, 90]);
  await expect(view).toContainText('cannot be saved here');
  await view.getByRole('button', { name: 'Close' }).click();
  await page.getByRole('button', { name: 'Start projection' }).click();
  await view.getByRole('button', { name: 'Adjust corners' }).click();
  expect((await cornersOf(view))[0]).toEqual([60, 90]);
});
