import AxeBuilder from '@axe-core/playwright';
import { eventsOf, expect, finalAnswer, test } from './harness/index.ts';
import { button, chooseFile, downloaded, names, openPanel, row, saveList } from './harness/lists.ts';
import { showView } from './harness/panels.ts';

test('a list goes from a file to the picker, to answers, and out to Excel', async ({ page }) => {
  await page.goto('./?diameter=400&max-height=1144');
  await finalAnswer(page);
  await expect(page.getByRole('combobox', { name: 'Product' })).toHaveCount(0);
  await showView(page, 'products');
  const file =
    'Preisliste\r\nName;Ø (cm);Höhe;Gewicht\r\n<b>Weiß</b>;30;20;11,4\r\n=1+1;40;;\r\nKaputt;abc;;\r\n';
  await chooseFile(page, Buffer.from(file, 'latin1'));
  await expect(page.getByText('Line 5, Diameter: “abc” is not a number.')).toBeVisible();
  await expect(page.getByText('Line 1 (“Preisliste”) is taken as a title')).toBeVisible();
  await expect(page.getByLabel('Unit of Höhe')).toHaveValue('cm');
  await button(page, 'Save the list').click();
  await expect(names(page)).toHaveText(['<b>Weiß</b>', '=1+1', 'Kaputt']);

  await button(page, 'Answer all').click();
  await expect(page.getByText('Answered 2 of 3.')).toBeVisible();
  const figures = ['9', '9', '+1', '5', '45', 'Height', /Proven|Best/, '30 cm', 'Edit'];
  await expect(row(page, 'Weiß').locator('td')).toHaveText(figures);
  const csv = String(await downloaded(page, 'CSV')).split('\r\n');
  expect(csv[1]).toMatch(/^<b>Weiß<\/b>,300,200,11.4,9,9,8,1,12.5,5,45,1144,/);
  expect(csv[2]).toMatch(/^'=1\+1,400,,,6,/);
  await chooseFile(page, await downloaded(page, 'Download for Excel'), 'answers.xlsx');
  await button(page, 'Replace my 3 products').click();
  await expect(row(page, 'Weiß')).toContainText('300 mm');

  await page.reload();
  await showView(page, 'layer');
  await page.getByRole('combobox', { name: 'Product' }).fill('WEI');
  await expect(page.getByRole('option', { name: '<b>Weiß</b>' })).toBeVisible();
  await page.keyboard.press('Enter');
  await finalAnswer(page, { count: 9, diameter_mm: 300, load: { per_pallet: 45 } });
  await expect(page.getByRole('combobox', { name: 'Product' })).toHaveValue('<b>Weiß</b>');
});

test('what is ambiguous is asked before anything is saved, and a guess can be corrected', async ({
  page,
}) => {
  await openPanel(page);
  await chooseFile(page, 'Name;Diameter A;Diameter B;Weight (kg);Tall\nPail;25;28;1,200;30');
  await expect(button(page, 'Save the list')).toBeDisabled();
  await button(page, 'Use C “Diameter B”').click();
  await button(page, '28 cm').click();
  await expect(page.getByText('could mean 1200 or 1.2')).toBeVisible();
  await expect(button(page, 'Save the list')).toBeDisabled();
  await button(page, '1.2').click();
  await page.getByLabel('E Tall').selectOption('Height');
  await page.getByLabel('Unit of Tall').selectOption('in');
  await expect(page.getByText('far too light')).toBeVisible();
  await button(page, 'Use D “Weight (kg)”').click();
  await button(page, 'Save the list').click();
  await expect(row(page, 'Pail').locator('td')).toHaveText(['28 cm', '30 in', '1.2 kg', 'Edit']);
});

test('a doubtful column is shown with its heading and a sample, and can be left out', async ({ page }) => {
  await openPanel(page);
  await chooseFile(page, 'Name,Diameter,Height,Tare (kg)\nPail,326,322,0.8');
  await expect(page.getByText('D “Tare (kg)”, with “0.8”, is the weight of an empty bucket')).toBeVisible();
  await expect(button(page, 'Save the list')).toBeDisabled();
  await button(page, 'Leave it out').click();
  await button(page, 'Save the list').click();
  await expect(row(page, 'Pail').locator('td')).toHaveText(['326 mm', '322 mm', 'Edit']);
});

test('cells can be pasted and a file dropped', async ({ page }) => {
  await openPanel(page);
  await page.getByLabel('Or paste cells here').evaluate((box) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'Pail\t286,5\r\n');
    box.dispatchEvent(new ClipboardEvent('paste', { clipboardData }));
  });
  await button(page, 'Save the list').click();
  await page.locator('.drop').evaluate((zone) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['Name,Diameter\nDrum,585'], 'more.csv'));
    zone.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  });
  await button(page, 'Add to my list').click();
  await expect(names(page)).toHaveText(['Pail', 'Drum']);
});

test('a failed import says why and leaves the list as it was', async ({ page }) => {
  await openPanel(page);
  await saveList(page, 'Name,Diameter\nPail,300');
  for (const [content, reason] of [
    [Buffer.alloc(21 * 1024 * 1024, 'a'), 'over 20 MB'],
    [`Name,Diameter\n${'A,300\n'.repeat(50_001)}`, 'more than 50,000 rows'],
    ['PK\x03\x04 cut off', 'damaged'],
  ] as const) {
    await chooseFile(page, content);
    await expect(page.getByRole('alert')).toContainText(reason);
    await button(page, 'Cancel').click();
  }
  await openPanel(page);
  await expect(names(page)).toHaveText(['Pail']);
});

test('products can be searched, mended, added, removed and brought back', async ({ page }) => {
  await openPanel(page);
  const many = Array.from({ length: 60 }, (_, index) => `Pail ${index},${200 + index},A${index}`);
  await saveList(page, ['Name,Diameter,Code', ...many, 'Crème,wide,Z9'].join('\n'));
  await button(page, 'Next').click();
  await expect(names(page).first()).toHaveText('Pail 25');
  await page.getByRole('searchbox').fill('creme z9');
  await expect(names(page)).toHaveText(['Crème']);
  await page.getByRole('searchbox').fill('');
  await button(page, '1 with a problem').click();
  await button(page, 'Edit Crème').click();
  const editor = page.locator('pail-fit-editor');
  await editor.getByLabel('Diameter', { exact: true }).fill('-3');
  await button(page, 'Save').click();
  await expect(editor).toContainText('is negative');
  await editor.getByLabel('Diameter', { exact: true }).fill('28,6 cm');
  await button(page, 'Save').click();
  await expect(button(page, '1 with a problem')).toHaveCount(0);

  await button(page, 'Add a product').click();
  await editor.getByLabel('Name').fill('Crème XL');
  await editor.getByLabel('Diameter', { exact: true }).fill('400');
  await page.keyboard.press('Enter');
  await page.getByRole('searchbox').fill('crème');
  await expect(row(page, 'Crème')).toHaveText([/28.6 cm/, /400 mm/]);
  await button(page, 'Edit Crème').click();
  await button(page, 'Remove').click();
  await expect(names(page)).toHaveText(['Crème XL']);
  await button(page, 'Undo').click();
  await button(page, 'Crème').click();
  await finalAnswer(page, { count: 11, diameter_mm: 286 });
});

test('off the atlas a list is searched, and Stop keeps what is answered', async ({ page }) => {
  await openPanel(page, './?pallet=1200x800&diameter=900');
  await page.route('**/atlas-*', (route) => route.fulfill({ body: 'no atlas' }));
  const slow = Array.from({ length: 200 }, (_, index) => `Tin ${index},${48 + index / 10}`);
  await saveList(page, ['Name,Diameter (mm)', 'Pail,344', ...slow].join('\n'));
  await button(page, 'Answer all').click();
  await expect(page.getByText('1 of 201', { exact: true })).toBeVisible({ timeout: 60_000 });
  await button(page, 'Stop').click();
  await expect(page.getByText(/Stopped with \d+ of 201/)).toBeVisible();
  // Seven fit only in a free layout.
  await expect(row(page, 'Pail').locator('td')).toContainText(['7', '6']);
  expect(String(await downloaded(page, 'CSV'))).toContain('Stopped before this product was answered.');
  await page.locator('#preset').selectOption('gma');
  await expect(button(page, 'CSV')).toHaveCount(0);
});

test("a portal's list feeds the picker, and is neither changed nor saved", async ({ page }) => {
  await openPanel(page);
  const give = (products: unknown) =>
    page.locator('pail-fit').evaluate((element, products) => Object.assign(element, { products }), products);
  await give([
    { name: 'Drum', diameter: '58,5 cm' },
    { name: 'Pail', diameter: 300, weight: 100 },
    { name: 'Odd' },
  ]);
  await showView(page, 'layer');
  await page.getByRole('combobox', { name: 'Product' }).click();
  await page.getByRole('option', { name: 'Pail' }).click();
  await finalAnswer(page, { count: 9, load: { per_pallet: 9 } });
  await showView(page, 'products');
  await button(page, 'Answer all').click();
  await expect(page.getByText('Answered 2 of 3.')).toBeVisible();
  await expect(button(page, /^Edit /)).toHaveCount(0);

  await page
    .locator('pail-fit')
    .evaluate((it) => it.setAttribute('products', '[{"name":"Tin","diameter":132}]'));
  await expect(names(page)).toHaveText(['Tin']);
  await give([{ name: 'Pail', diameter: [300] }]);
  await expect.poll(() => eventsOf(page, 'pailfit-error')).toMatchObject([{ field: 'products' }]);
  await give(null);
  await expect(button(page, 'Try the example')).toBeVisible();
  await showView(page, 'layer');
  await expect(page.getByRole('combobox', { name: 'Product' })).toHaveCount(0);
});

test('every state fits a phone in German and passes axe', async ({ page }) => {
  const check = async () => {
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  };
  await page.setViewportSize({ width: 360, height: 740 });
  await openPanel(page, './?pallet=half&diameter=400&lang=de');
  await button(page, 'Beispiel ausprobieren').click();
  await expect(page.getByText('8 Produkte sind bereit')).toBeVisible();
  await check();
  await button(page, 'Liste speichern').click();
  await button(page, 'Alle berechnen').click();
  expect(String(await downloaded(page, 'CSV'))).toContain('Durchmesser (mm)');
  await button(page, 'Ändern: 10 L pail').click();
  await expect(page.locator('pail-fit-editor').getByLabel('Gewicht')).toHaveValue('11,4 kg');
  await check();
  await showView(page, 'layer');
  await page.getByRole('combobox', { name: 'Produkt' }).click();
  await check();
});
