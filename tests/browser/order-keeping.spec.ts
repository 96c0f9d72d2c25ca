// An order on the device, in a link, offline, and in a host's hands.

import { readFileSync } from 'node:fs';
import { readPdf, savedBy } from './harness/floor.ts';
import { eventsOf, expect, finalAnswer, finalPlan, test } from './harness/index.ts';
import { button } from './harness/lists.ts';
import { giveOrder, PAILS } from './harness/order.ts';
import { showView } from './harness/panels.ts';
import { openPortal, tag } from './harness/portal.ts';

const FIXTURE = JSON.parse(readFileSync('tests/fixtures/order-1.json', 'utf8'));
const FIXTURE_PLAN = {
  gap_mm: 2,
  vehicle_count: 1,
  lines: [
    { name: 'Pail <b> 20 L', diameter_mm: 326, height_mm: 322, weight_kg: 22.6, quantity: 70 },
    {
      name: 'Ведро',
      diameter_mm: 285.75,
      height_mm: 226,
      weight_kg: expect.closeTo(11.34, 2),
      max_layers: 3,
      quantity: 12,
    },
  ],
};

const quantities = (page) => page.locator('.line input[name=quantity]');
const stored = (page) => page.evaluate(() => JSON.parse(localStorage['pailfit.order']));

async function openWithStored(page, order, address) {
  await page.goto('./');
  await page.evaluate((order) => localStorage.setItem('pailfit.order', JSON.stringify(order)), order);
  await page.goto(address);
}

test('an order of version 1 opens from the device, and an edit outlasts a new visit', async ({ page }) => {
  await openWithStored(page, FIXTURE.stored, './?view=order');
  await finalPlan(page, FIXTURE_PLAN);
  await quantities(page).first().fill('71');
  await expect(page).toHaveURL(/#order=1\./);
  await page.reload();
  await expect(quantities(page).first()).toHaveValue('71');
  await page.goto('./');
  await showView(page, 'order');
  await finalPlan(page, { lines: [{ quantity: 71 }, { quantity: 12 }] });

  await button(page, 'New order').click();
  await expect(quantities(page)).toHaveCount(0);
  await page.goBack();
  await expect(quantities(page).first()).toHaveValue('71');
});

test('a link of version 1 opens, and replaces the stored order only once it is edited', async ({ page }) => {
  const own = { version: 1, terms: {}, lines: [{ name: 'Mine' }] };
  await openWithStored(page, own, `./?lang=en#order=${FIXTURE.link}`);
  await finalPlan(page, FIXTURE_PLAN);
  expect(await stored(page)).toEqual(own);
  await quantities(page).last().fill('13');
  await expect.poll(async () => (await stored(page)).lines.length).toBe(2);
});

for (const [damage, link] of [
  ['cut short', FIXTURE.link.slice(0, -9)],
  ['from a later release', FIXTURE.link.replace('1.', '2.')],
]) {
  test(`a link that is ${damage} opens no part of its order`, async ({ page }) => {
    await page.goto(`./#order=${link}`);
    await expect(page.getByRole('alert')).toContainText('Ask for the link again');
    await expect(quantities(page)).toHaveCount(0);
  });
}

test('a later release’s stored order is left as it is', async ({ page }) => {
  const later = { ...FIXTURE.stored, version: 2 };
  await openWithStored(page, later, './?view=order');
  await page.getByRole('button', { name: 'Add a product' }).click();
  await quantities(page).fill('5');
  expect(await stored(page)).toEqual(later);
});

test('a released link with a load plan opens on its pallets', async ({ page }) => {
  await page.goto(
    './?pallet=eur&diameter=295&height=380&weight=22&max-height=1800&quantity=1100&vehicle=trailer',
  );
  await expect(page.locator('.result')).toContainText('28 pallets · 2 vehicles');
  await finalAnswer(page, { count: 10, load: { pallets: 28, vehicles: 2 } });
});

test.describe('once installed', () => {
  test.use({ serviceWorkers: 'allow' });

  test('an order is planned and printed offline', async ({ page, site }) => {
    await page.goto('./');
    await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
    await site.close();
    await page.goto(`./?lang=en#order=${FIXTURE.link}`);
    await finalPlan(page, FIXTURE_PLAN);
    expect(readPdf(await savedBy(button(page, 'Print for the warehouse'))).text).toContain('Ведро');
  });
});

test('a widget plans its host’s order by its attributes, and names a bad line', async ({
  page,
  host,
  site,
}) => {
  await openPortal({ page, host, site }, tag({ pallet: 'gma', 'max-height': '1.2 m' }));
  await giveOrder(page, PAILS);
  const plan = await finalPlan(page, { version: 1, pallet_mm: [1219.2, 1016] });
  expect(plan.vehicles).toBeUndefined();
  expect(Math.max(...plan.pallets.map(({ height_mm }) => height_mm))).toBeLessThanOrEqual(1200);
  await page.locator('pail-fit').evaluate((element) => element.setAttribute('vehicle', '53ft'));
  await finalPlan(page, { vehicle_count: 2 });

  const lastError = async () => (await eventsOf(page, 'pailfit-error')).at(-1);
  await giveOrder(page, [PAILS[0], { ...PAILS[1], weight: 'heavy' }]);
  await expect
    .poll(lastError)
    .toEqual({ field: 'weight', line: 1, message: expect.stringMatching(/Pail 10 L.*heavy/) });
  await giveOrder(page, { lines: PAILS });
  await expect.poll(lastError).toMatchObject({ field: 'order' });
  await giveOrder(page, null);
  await expect(page.locator('.layer')).toBeVisible();
  expect(await page.evaluate(() => [localStorage.length, location.hash])).toEqual([0, '']);
});
