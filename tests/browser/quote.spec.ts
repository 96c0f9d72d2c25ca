import { readFileSync } from 'node:fs';
import { expect, finalAnswer, finalPlan, test } from './harness/index.ts';
import { openFold, openSend, unfold } from './harness/panels.ts';

const STORED = JSON.parse(readFileSync('tests/fixtures/storage-1.json', 'utf8'));

const button = (page, name) => page.getByRole('button', { name });
const headline = (page) => page.locator('pail-fit-order .result');
const lineField = (page, name) => page.locator(`pail-fit-order .line input[name=${name}]`);

test('from a bucket to a link that opens the same in a fresh profile', async ({ page, context, browser }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('./');
  await page.getByLabel('Diameter, with lid').fill('295');
  await finalAnswer(page, { count: 10 });
  await expect(page.getByText('Tight: up to 296.4 mm.')).toBeVisible();
  await expect(button(await unfold(page, 'near'), 'These 10 still fit up to 296.4 mm.')).toBeVisible();
  await button(page.locator('.layer'), 'At 294.4 mm or less, 11 would fit.').click();
  await finalAnswer(page, { count: 11, diameter_mm: 294.4 });

  await button(page, 'Plan an order').click();
  await expect(page.locator('.terms summary').first()).toContainText('up to 1.8 m · 13.6 m trailer');
  await lineField(page, 'height').fill('38 cm');
  await lineField(page, 'weight').fill('22');
  await expect(page.getByRole('img', { name: /from the side\. 4 layers of 11/ })).toBeVisible();
  await lineField(page, 'quantity').fill('1,100');
  // 24 pallets of 993 kg use up the payload.
  const sent = await finalAnswer(page, { load: { layers: 4, per_pallet: 44, pallets: 25, vehicles: 2 } });
  const plan = await finalPlan(page, { pallet_count: 25, vehicle_count: 2 });
  await expect(await openFold(page, 'plan-details')).toContainText(
    'This layout saves 10 pallets over the plain grid.',
  );

  await openSend(page);
  await button(page, 'Copy link').click();
  await expect(page.getByText('Link copied.')).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());

  const customer = await browser.newPage({ locale: 'de-DE' });
  await customer.addInitScript(
    `addEventListener('pailfit-order', (event) => { window.plan = event.detail; })`,
  );
  await customer.goto(link);
  await customer.waitForFunction('window.plan?.final');
  expect(sent.load.pallets).toBe(plan.pallet_count);
  expect(await customer.evaluate('window.plan')).toEqual(plan);
  await expect(customer.locator('.product')).toContainText('294,4');
  await expect(headline(customer)).toContainText('25 Paletten');
  await expect(customer.getByRole('alert')).toHaveCount(0);
  await customer.close();
});

test('overhang is offered, and only a tap allows it', async ({ page }) => {
  await page.goto('./?pallet=cp3&diameter=585');
  await finalAnswer(page, { count: 2, margin_mm: 0 });
  await unfold(page, 'near');
  await expect(button(page, '3 would need 5.1 mm of overhang on each side.')).toBeVisible();
  await expect(page.getByText('Tight')).toHaveCount(0);
  await button(page, '4 would need 15 mm of overhang on each side.').click();
  await finalAnswer(page, { count: 4, margin_mm: -15 });
  await expect(page.locator('.result')).toHaveText('4 per layer, with 15 mm overhang');
  await expect(await unfold(page, 'details')).toContainText(
    'Overhang: buckets pass the edge by up to 15 mm.',
  );
});

test('a near miss in inches gives what it promises', async ({ page }) => {
  await page.goto('./?diameter=295&units=in');
  await button(page, 'At 11.591 in or less, 11 would fit.').click();
  await finalAnswer(page, { count: 11 });
  await expect(page.getByLabel('Diameter, with lid')).toHaveValue('11.591');
});

test('a step of the staircase is picked by its button or its column', async ({ page }) => {
  await page.goto('./?diameter=300');
  const panel = await unfold(page, 'staircase');
  await expect(panel.getByText('9 in a layer, against 8 in the plain grid: 12.5% more.')).toBeVisible();
  await button(panel, '7 ≤ 344.2 mm').click();
  await finalAnswer(page, { count: 7, diameter_mm: 344.2 });
  await expect(button(panel, '7 ≤ 344.2 mm')).toBeFocused();
  await expect(panel.locator('[aria-busy=true]')).toHaveCount(0);
  await panel.getByRole('img').click({ position: { x: 3, y: 100 } });
  await finalAnswer(page, { count: 12 });
});

test('pallets are ranked by buckets per square metre, with saved sizes among them', async ({ page }) => {
  await page.goto('./?diameter=12in');
  const panel = await unfold(page, 'compare');
  await expect(panel.locator('ol > li')).toHaveCount(11);
  await expect(panel.locator('[aria-busy=true]')).toHaveCount(0, { timeout: 90_000 });
  // Sixteen fit only if 48 inches are exact.
  await expect(button(panel, /Drum 48.*10\.76 per m² 16/)).toBeVisible();
  const densities = (await panel.getByText('per m²').allTextContents()).map(Number.parseFloat);
  expect(densities).toEqual(densities.toSorted((first, second) => second - first));

  await panel.getByLabel('Name').fill('<i>Carton');
  await panel.getByLabel('Size (mm)').fill('62 by');
  await button(panel, 'Save size').click();
  await expect(panel.getByText('“62 by” is neither two sides')).toBeVisible();
  await panel.getByLabel('Size (mm)').fill('31 x 62 cm');
  await button(panel, 'Save size').click();
  await button(panel.locator('ol'), '<i>Carton').click();
  await finalAnswer(page, { count: 2, pallet_mm: [620, 310] });

  await page.reload();
  await expect(page.locator('#preset option:checked')).toHaveText(/<i>Carton · 620\s×\s310/);
  await button(await unfold(page, 'compare'), 'Remove: <i>Carton').click();
  await expect(page.locator('#preset option', { hasText: 'Carton' })).toHaveCount(0);
});

test('the load plan asks for what a preset lacks, and weighs in pounds beside inches', async ({ page }) => {
  await page.goto('./?pallet=cp3&diameter=570&height=880&max-height=2000');
  await expect(page.getByText('How high is the empty pallet?')).toBeVisible();
  await expect(headline(page)).toHaveCount(0);
  await page.getByLabel('Empty pallet’s height').fill('240');
  await expect(headline(page)).toContainText('2 layers');

  await lineField(page, 'weight').fill('100');
  await page.locator('#units').selectOption('in');
  await expect(lineField(page, 'weight')).toHaveValue('220.5');
  await page.getByLabel('Weight limit').fill('700');
  await expect(page.getByText('Limited by weight: the pallet may carry 700 lb.')).toBeVisible();
  await expect(headline(page)).toContainText('3 per pallet');
});

test('a bad load value in an address is named, and can be put right', async ({ page }) => {
  await page.goto('./?diameter=300&weight=20&vehicle=bike');
  await expect(page.getByText('Vehicle: “bike” is not a known vehicle')).toBeVisible();
  await page.getByLabel('Vehicle', { exact: true }).selectOption('40ft');
  await finalAnswer(page, { load: { per_pallet: 72, pallets_per_vehicle: 18 } });
});

test('unit and language are remembered', async ({ page }) => {
  await page.goto('./?units=in');
  await page.locator('#units').selectOption('cm');
  await page.locator('#language').selectOption('nl');
  await page.reload();
  await expect(page.locator('input#diameter')).toHaveValue('30');
  await expect(page.locator('html')).toHaveAttribute('lang', 'nl');
});

test('what version 1 stored still opens', async ({ page }) => {
  await page.addInitScript((stored) => {
    for (const [key, value] of Object.entries(stored)) localStorage.setItem(key, JSON.stringify(value));
  }, STORED);
  await page.goto('./');
  await expect(page.locator('#language')).toHaveValue('hu');
  await expect(page.locator('#preset option', { hasText: 'Tray <b> · 24 × 16 in' })).toHaveCount(1);
});

for (const [name, script] of Object.entries({
  blocked: `Object.defineProperty(window, 'localStorage', { get() { throw new Error('blocked'); } })`,
  'from a later release': `localStorage['pailfit.sizes'] = '{"version":2}'; localStorage['pailfit.preferences'] = '{'`,
})) {
  test(`with storage ${name}, all works and a size is said not to be saved`, async ({ page }) => {
    await page.addInitScript(script);
    await page.goto('./');
    await page.locator('#units').selectOption('cm');
    await expect(page.getByLabel('Diameter, with lid')).toHaveValue('30');
    await button(await unfold(page, 'compare'), 'Save size').click();
    await expect(page.getByText('Not saved')).toBeVisible();
  });
}

test('a widget stores nothing, and its links lead to the app', async ({ page, site }) => {
  await page.route('**/portal/', (route) =>
    route.fulfill({
      contentType: 'text/html',
      body: `<script type="module" src="${site.url}pail-fit.js"></script><pail-fit diameter="300"></pail-fit>`,
    }),
  );
  await page.goto('./portal/');
  await page.locator('#units').selectOption('in');
  const link = (await openSend(page)).getByLabel('Link', { exact: true });
  await expect(link).toHaveValue(new RegExp(`^${site.url}\\?pallet=eur&diameter=300&units=in#layout=1\\.`));
  await page
    .locator('pail-fit')
    .evaluate((widget) => widget.setAttribute('app-url', '/tools/pallets?shop=7'));
  await expect(link).toHaveValue(/\/tools\/pallets\?shop=7&pallet=eur/);
  expect(await page.evaluate(() => [localStorage.length, location.search])).toEqual([0, '']);
});
