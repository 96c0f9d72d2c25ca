// The Layer view on a phone: what it shows at a glance, and what it asks before a quote goes out.

import { eventsOf, expect, finalAnswer, test } from './harness/index.ts';
import { button, chooseFile, openPanel, saveList } from './harness/lists.ts';
import { openSend, showView, unfold } from './harness/panels.ts';

const SCREEN = { width: 360, height: 740 };
test.use({ viewport: SCREEN });

const diameter = (page) => page.getByLabel('Diameter, with lid');
const result = (page) => page.locator('.result');

/** Runs in the page: the words that can be seen, in boxes and closed menus too. */
function visibleWords() {
  const root = document.querySelector('pail-fit').shadowRoot;
  const texts = [...root.querySelectorAll('*')]
    .filter((node) => node.checkVisibility() && !node.closest('.unseen'))
    .flatMap((node) => [
      node.selectedOptions?.[0]?.text ?? node.value,
      ...[...node.childNodes].map((child) => (child.nodeType === Node.TEXT_NODE ? child.data : '')),
    ]);
  return texts.join(' ').split(/\s+/).filter(Boolean);
}

test('the input, the answer with its conditions and the drawing need no scrolling', async ({ page }) => {
  await page.goto('./?diameter=295');
  await expect(page.locator('.suggestion')).toHaveText(['At 294.4 mm or less, 11 would fit.']);
  await expect(result(page)).toHaveText('10 per layer');
  await expect(page.locator('.conditions')).toHaveText('Tight: up to 296.4 mm. Needs a template.');
  for (const part of [diameter(page), page.locator('.headline'), page.locator('canvas')]) {
    await expect(part).toBeInViewport({ ratio: 1 });
  }
  const { width, height } = await page.locator('canvas').boundingBox();
  // The labels take 38 px each way, and the rest has the pallet's shape.
  expect((height - 38) / (width - 38)).toBeCloseTo(800 / 1200, 1);
  expect((await page.evaluate(visibleWords)).length).toBeLessThanOrEqual(80);
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThanOrEqual(
    2 * SCREEN.height,
  );
});

test('a tap selects the number, and a unit chosen just after typing is the one that was meant', async ({
  page,
}) => {
  await page.goto('./');
  await diameter(page).click();
  await page.keyboard.type('29.5');
  await page.getByLabel('Unit').selectOption('cm');
  await expect(diameter(page)).toHaveValue('29.5');
  await finalAnswer(page, { count: 10, diameter_mm: 295 });
  await expect(page).toHaveURL(/diameter=295$/);
  await page.getByLabel('Unit').selectOption('mm');
  await expect(diameter(page)).toHaveValue('295');
});

test('a slipped unit is asked about, and nothing goes out until it is answered', async ({ page }) => {
  await page.goto('./');
  await diameter(page).fill('29.5');
  await expect(page.locator('.headline')).toContainText('Did you mean 29.5 cm?');
  await expect(button(page, 'Send')).toBeDisabled();
  for (const panel of ['files', 'print', 'projection']) {
    await expect((await unfold(page, panel)).locator('.fold-body')).toHaveText(/First answer the question/);
  }
  await button(page, 'Yes').click();
  await finalAnswer(page, { count: 10, diameter_mm: 295 });
  await expect(button(page, 'Send')).toBeEnabled();
});

test('an open doubt outlasts a reload, and so does its answer, in a link too', async ({ page }) => {
  await page.goto('./?units=cm');
  await diameter(page).fill('295');
  await expect(page).toHaveURL(/diameter=2950/);
  await page.reload();
  await expect(page.getByText('Did you mean 295 mm?')).toBeVisible();

  await page.goto('./?diameter=44');
  await button(page, 'No, 44 mm').click();
  await expect(page).toHaveURL(/diameter=44mm$/);
  await page.reload();
  await expect((await openSend(page)).getByLabel('Link', { exact: true })).toHaveValue(/diameter=44mm/);
  expect((await eventsOf(page, 'pailfit-result')).at(-1).doubts).toBeUndefined();
});

test('a much better pallet is the one suggestion', async ({ page }) => {
  await page.goto('./?pallet=gma&diameter=24in&units=in');
  await expect(result(page)).toHaveText('2 per layer');
  await button(page, '4 fit on a 48 × 48 in pallet.').click();
  await finalAnswer(page, { count: 4, pallet_mm: [1219.2, 1219.2] });
});

for (const [change, apply] of Object.entries({
  bucket: (page) => diameter(page).fill('300'),
  pallet: (page) => page.locator('#preset').selectOption('eur'),
})) {
  test(`a suggested overhang ends with another ${change}, also after a reload`, async ({ page }) => {
    await page.goto('./?pallet=cp3&diameter=585&margin=2');
    await (await unfold(page, 'near')).getByRole('button', { name: '4 would need 15 mm' }).click();
    await expect(page).toHaveURL(/margin=-15/);
    await page.reload();
    await expect(result(page)).toHaveText('4 per layer, with 15 mm overhang');
    await expect(page.getByRole('img', { name: /with 15\smm overhang/ })).toBeVisible();
    await apply(page);
    await finalAnswer(page, { margin_mm: 2 });
    await expect(result(page)).not.toContainText('overhang');
  });
}

test('an overhang that was typed stays, and every figure that rests on it says so', async ({ page }) => {
  await page.goto('./?pallet=cp3&diameter=585&margin=-15');
  await page.locator('#preset').selectOption('eur');
  await diameter(page).fill('300');
  await finalAnswer(page, { count: 11, margin_mm: -15 });
  await expect(result(page)).toContainText(/11 per layer, with [\d.]+\smm overhang/);
  await expect(await unfold(page, 'staircase')).toContainText('These figures allow 15 mm overhang.');
});

test('a listed product with a slipped unit is asked about before the answers are exported', async ({
  page,
}) => {
  await openPanel(page);
  const list = 'Name,Diameter,Height\nA,286,226\nB,326,322\nC,295,38\nD,225,195';
  await chooseFile(page, list);
  await expect(page.getByText('Height: Did you mean 38 cm?')).toBeVisible();
  await button(page, 'Cancel').click();
  await saveList(page, list);
  await button(page, 'Answer all').click();
  await expect(button(page, 'CSV')).toBeDisabled();
  await button(page, 'Yes').click();
  await expect(page.getByText('Did you mean')).toHaveCount(0);
  await button(page, 'Answer all').click();
  await expect(button(page, 'CSV')).toBeEnabled();
  // The answers are there to read without sideways scrolling, and stay while another view shows.
  await showView(page, 'layer');
  await showView(page, 'products');
  await expect(page.locator('tbody tr', { hasText: /^\s*C/ }).locator('td:visible')).toHaveText([
    '10',
    '4',
    '40',
    'Edit',
  ]);
  expect(await page.locator('.scroller').evaluate((table) => table.scrollWidth - table.clientWidth)).toBe(0);
});
