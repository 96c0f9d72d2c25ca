// The Order view on a phone: from its lines to a quote that is sent.

import { readFileSync } from 'node:fs';
import { readPdf, savedBy } from './harness/floor.ts';
import { eventsOf, expect, finalPlan, test } from './harness/index.ts';
import { button, openPanel, saveList } from './harness/lists.ts';
import { giveOrder, MANY_SIZES, PAILS, pasteCells } from './harness/order.ts';
import { openFold, openSend, showView } from './harness/panels.ts';

test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

const LIST = [
  'Name,Diameter (mm),Height (mm),Weight (kg)',
  ...PAILS.map((pail) => Object.values(pail).slice(0, 4)),
].join('\n');

const headline = (page) => page.locator('pail-fit-order .result');
const box = (page, name) => page.locator(`.line input[name=${name}]`);
const pixels = (page) =>
  page.locator('pail-fit-plan-picture canvas').evaluate((canvas) => canvas.toDataURL());

async function openOrder(page, lines = PAILS) {
  await page.goto('./');
  await giveOrder(page, lines);
  return finalPlan(page);
}

async function typeLine(page, values) {
  await page.getByRole('button', { name: 'Add a product' }).click();
  for (const [name, text] of Object.entries(values)) await box(page, name).last().fill(String(text));
}

test('a quote for three listed products is sent in at most 12 taps', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openPanel(page);
  await saveList(page, LIST);
  await page.addInitScript(() => {
    window.taps = 0;
    addEventListener('pointerdown', () => window.taps++, { capture: true });
  });

  await page.goto('./');
  await page.locator('#view-order').tap();
  for (const { name, quantity } of PAILS) {
    await page.getByRole('combobox', { name: 'Product' }).tap();
    await page.getByRole('option', { name }).tap();
    await expect(page.getByLabel(`Quantity: ${name}`)).toBeFocused();
    await page.keyboard.type(String(quantity));
  }
  const plan = await finalPlan(page, {
    lines: PAILS.map(({ name, quantity }) => ({ name, quantity })),
    vehicle_count: 2,
  });
  await expect(headline(page)).toContainText(`${plan.pallet_count} pallets · 2 vehicles`);
  for (const part of [page.locator('.headline'), button(page, 'Send')])
    await expect(part).toBeInViewport({ ratio: 0.99 });
  await button(page, 'Send').tap();
  await button(page, 'Copy link').tap();
  await expect(page.getByText('Link copied.')).toBeVisible();
  expect(await page.evaluate('taps')).toBeLessThanOrEqual(12);

  const link = await page.evaluate(() => navigator.clipboard.readText());
  await page.evaluate(() => localStorage.clear());
  await page.goto('about:blank');
  await page.goto(link);
  expect(await finalPlan(page)).toEqual(plan);
});

test('a new order has a visible limit, and its headline follows each keystroke', async ({ page }) => {
  await page.goto('./?view=order');
  await expect(page.locator('.terms summary')).toContainText('EUR / EPAL 1 · up to 1.8 m · 13.6 m trailer');
  await typeLine(page, { name: 'Pail', diameter: 295, height: 380, weight: 22 });
  await expect(page.locator('.headline')).toContainText('How many are ordered?');
  await box(page, 'quantity').focus();
  for (const [key, figures] of [
    ['1', '1 pallet · 1 vehicle · 47 kg'],
    ['1', '1 pallet · 1 vehicle · 267 kg'],
    ['0', '3 pallets · 1 vehicle'],
    ['0', '28 pallets · 2 vehicles · 24,900 kg'],
  ]) {
    await page.keyboard.type(key);
    await expect(headline(page)).toContainText(figures);
  }
  await openFold(page, 'terms');
  await page.getByLabel('Height limit').fill('1.3 m');
  await finalPlan(page, { pallet_count: 37 });
  await page.getByLabel('Height limit').fill('40 cm');
  await expect(page.locator('.headline')).toContainText('higher than the limit of 400 mm');
  await expect(button(page, 'Send')).toBeDisabled();
});

test('a slipped unit holds back the quote until it is answered', async ({ page }) => {
  await page.goto('./?diameter=295&height=38&weight=22&max-height=1800&quantity=1100');
  await expect(page.getByText('Did you mean 38 cm?')).toBeInViewport();
  await finalPlan(page, { doubts: [{ field: 'height', line: 0 }] });
  for (const name of ['Send', 'Print for the warehouse']) await expect(button(page, name)).toBeDisabled();
  await expect(page.locator('.suggestion')).toHaveCount(0);
  await button(page, 'Yes').tap();
  await expect(headline(page)).toContainText('28 pallets');
  await expect(button(page, 'Send')).toBeEnabled();
});

test('a unit that is chosen just after typing a line’s length is the one that was meant', async ({
  page,
}) => {
  await page.goto('./?view=order');
  await typeLine(page, { diameter: 295, weight: 22, quantity: 1100, height: 38 });
  await page.locator('#units').selectOption('cm');
  await finalPlan(page, { pallet_count: 28, lines: [{ diameter_mm: 295, height_mm: 380 }] });
});

test('cells are pasted with their sizes, or as listed names with quantities', async ({ page }) => {
  await openPanel(page);
  await saveList(page, LIST);
  await showView(page, 'order');
  await expect(page.getByRole('combobox', { name: 'Product' })).toBeVisible();
  await pasteCells(page, [
    ['pail 10 l', 40],
    ['Tin 2.5 L', 12],
  ]);
  await finalPlan(page, {
    lines: [
      { diameter_mm: 286, quantity: 40 },
      { diameter_mm: 163, quantity: 12 },
    ],
  });
  await pasteCells(page, [
    ['Name', 'Diameter (cm)', 'Height (cm)', 'Weight (kg)', 'Quantity'],
    ['Drum', 58.5, 88, 235, 3],
  ]);
  await button(page, 'Add to the order').tap();
  await finalPlan(page, { lines: [{}, {}, { name: 'Drum', diameter_mm: 585, quantity: 3 }] });
});

test('a pallet turns by drag and by keys, and each kind and each vehicle has its picture', async ({
  page,
}) => {
  const plan = await openOrder(page);
  const picture = page.locator('pail-fit-plan-picture');
  const seen = [await pixels(page)];
  const expectNewPicture = async () => {
    await expect.poll(async () => seen.includes(await pixels(page))).toBe(false);
    seen.push(await pixels(page));
  };
  await picture.press('ArrowLeft');
  await expectNewPicture();
  await picture.press('ArrowRight');
  await expect.poll(async () => (await pixels(page)) === seen[0]).toBe(true);
  await picture.dragTo(picture, { sourcePosition: { x: 100, y: 100 }, targetPosition: { x: 220, y: 120 } });
  await expectNewPicture();

  await button(page, 'From above').tap();
  await expectNewPicture();
  await button(page, 'Previous').tap();
  await expect(page.locator('.pager')).toContainText(String(plan.pallet_count));
  await expectNewPicture();
  await button(page, 'Vehicle').tap();
  for (const number of [1, 2]) {
    await expect(page.getByRole('img', { name: `Vehicle ${number} of 2` })).toBeVisible();
    await expectNewPicture();
    await button(page, 'Next').tap();
  }
});

test('one tap takes an offer, which does what it says', async ({ page }) => {
  const line = { name: 'Pail', diameter: 295, height: 380, weight: 22, quantity: 86 };
  await openOrder(page, [line]);
  await button(page, '34 more of Pail travel free').tap();
  await finalPlan(page, { pallet_count: 3, lines: [{ quantity: 120 }] });
  await box(page, 'quantity').fill('86');
  await button(page, '6 fewer of Pail would save a pallet').tap();
  await finalPlan(page, { pallet_count: 2, lines: [{ quantity: 80 }] });
});

test('a long search shows its progress, and Stop keeps the best plan so far', async ({ page }) => {
  // Workers that never answer keep the search open, however fast this machine is.
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message) {
      if (!Array.isArray(message)) postMessage.call(this, message);
    };
  });
  await page.goto('./');
  await giveOrder(page, MANY_SIZES);
  await expect(page.getByRole('progressbar', { name: 'Looking for a better plan' })).toBeVisible();
  await expect(button(page, 'Send')).toBeDisabled();
  await button(page, 'Stop').tap();
  const { pallet_count } = await finalPlan(page);
  const [first] = await eventsOf(page, 'pailfit-order');
  expect(first.final).toBe(false);
  expect(pallet_count).toBeLessThanOrEqual(first.pallet_count);
  await expect(button(page, 'Send')).toBeEnabled();
});

test('the customer gets one page or a picture, the warehouse a page for each kind, and names stay text', async ({
  page,
}) => {
  const name = '<b>Blue</b> & (co) {count}';
  const plan = await openOrder(page, [{ ...PAILS[0], name }, ...PAILS.slice(1)]);
  await expect(page.locator('.product').first()).toContainText(name);
  const send = await openSend(page);
  await send.getByLabel('Reference').fill('Order 4711');
  const quote = readPdf(await savedBy(button(page, 'Save as PDF')));
  expect(quote.pages).toBe(1);
  for (const text of ['Order 4711', `${plan.pallet_count} pallets`, name]) expect(quote.text).toContain(text);
  const png = readFileSync(await savedBy(button(page, 'Save a picture')));
  expect([png.toString('latin1', 1, 4), png.readUInt32BE(16) > 1000]).toEqual(['PNG', true]);

  const sheets = readPdf(await savedBy(button(page, 'Print for the warehouse')));
  expect(sheets.pages).toBe(plan.pallets.length + plan.vehicle_count);
  expect(sheets.text).toMatch(/5 layers × 8.*corner board/);

  await send.getByLabel('Reference').fill('x'.repeat(201));
  await button(page, 'Save as PDF').tap();
  await expect(send.getByRole('alert')).toContainText('The most is 200 characters');
});

test('overhang is said in the headline, and a suggested one ends with its bucket', async ({ page }) => {
  await page.goto(
    './?diameter=585&margin=-15&usual-margin=0&pallet=1140x1140&height=880&weight=200&quantity=8&max-layers=1',
  );
  await expect(headline(page)).toContainText(/2 pallets.*with 15\smm overhang/);
  await page.locator('.product').tap();
  await box(page, 'diameter').fill('580');
  await finalPlan(page, { margin_mm: 0, pallet_count: 4 });
  await expect(headline(page)).not.toContainText('overhang');
});

test('a new order forgets the last one’s terms, and takes the pallet that the Layer has by then', async ({
  page,
}) => {
  const summary = page.locator('.terms summary').first();
  await openOrder(page, [PAILS[0]]);
  await openFold(page, 'terms');
  await page.getByLabel('Height limit').fill('2.4 m');
  await page.getByLabel('Keep products apart').check();
  await button(page, 'New order').tap();
  await expect(summary).toHaveText('EUR / EPAL 1 · up to 1.8 m · 13.6 m trailer Edit');
  await showView(page, 'layer');
  await page.locator('#preset').selectOption('gma');
  await showView(page, 'order');
  await expect(summary).toContainText('GMA');
});

test('more products than an order takes are refused whole, and the order stays', async ({ page }) => {
  await openOrder(page, [PAILS[0]]);
  const rows = Array.from({ length: 500 }, (_, index) => [`Pail ${index}`, 300, 300, 20, 1]);
  await pasteCells(page, [['Name', 'Diameter (mm)', 'Height (mm)', 'Weight (kg)', 'Quantity'], ...rows]);
  await button(page, 'Add to the order').tap();
  await expect(page.getByRole('alert')).toContainText('501 products, and the most is 500');
  await expect(page.locator('.line')).toHaveCount(1);
});

test('a bucket that is too wide is named as the cause, and there is nothing to print', async ({ page }) => {
  await page.goto('./?diameter=900&height=380&weight=200&max-height=1800&quantity=10');
  await expect(page.locator('.caution')).toContainText('wider than the pallet’s 800 mm');
  await expect(button(page, 'Print for the warehouse')).toHaveCount(0);
});
