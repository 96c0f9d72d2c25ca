import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { expect, finalAnswer, test } from './harness/index.ts';
import { button, chooseFile, downloaded, names, openPanel, row, saveList } from './harness/lists.ts';
import { showView } from './harness/panels.ts';

const FIXTURE = readFileSync('tests/fixtures/list-1.json', 'utf8');
const FIXTURE_NAMES = ['10 L pail', 'Drum', 'Unmeasured', 'Shifted'];
const LIST = 'Name,Diameter,Height\nPail,300,200\nDrum,585,880';

/** Returns all that is stored, after writing `json` if it is given. */
function stored(page: Page, json?: string) {
  return page.evaluate(
    (json) =>
      new Promise((resolve) => {
        const opening = indexedDB.open('pailfit');
        opening.onupgradeneeded = () => opening.result.createObjectStore('lists');
        opening.onsuccess = () => {
          const transaction = opening.result.transaction('lists', 'readwrite');
          if (json) transaction.objectStore('lists').put(json, 'list');
          const all = transaction.objectStore('lists').getAll();
          transaction.oncomplete = () => resolve(all.result);
        };
      }),
    json,
  );
}

async function openWith(page: Page, json: string) {
  await page.goto('./?diameter=400');
  await stored(page, json);
  await openPanel(page);
}

async function type(page: Page, product: string, label: string, text: string) {
  await button(page, `Edit ${product}`).click();
  await page.locator('pail-fit-editor').getByLabel(label, { exact: true }).fill(text);
}

test('a list of version 1 opens, from storage and from a backup', async ({ page }) => {
  await openWith(page, FIXTURE);
  await expect(names(page)).toHaveText(FIXTURE_NAMES);
  await expect(button(page, '2 with a problem')).toBeVisible();
  await button(page, '10 L pail').click();
  await finalAnswer(page, { count: 11, diameter_mm: 286, load: { pallets: 7 } });
  await showView(page, 'products');
  expect(JSON.parse(String(await downloaded(page, 'Download a backup')))).toEqual(JSON.parse(FIXTURE));

  await button(page, 'Delete the list').click();
  await showView(page, 'layer');
  await expect(page.getByRole('combobox', { name: 'Product' })).toHaveCount(0);
  await showView(page, 'products');
  await expect(button(page, 'Open a file')).toBeVisible();
  await chooseFile(page, FIXTURE, 'backup.json');
  await expect(names(page)).toHaveText(FIXTURE_NAMES);
  for (const [backup, reason] of [
    [FIXTURE.slice(0, 200), 'damaged'],
    [FIXTURE.replace('"version": 1', '"version": 2'), 'later Pailfit'],
    [FIXTURE.replace('"23 in"', '23'), 'damaged'],
  ] as const) {
    await chooseFile(page, backup, 'backup.json');
    await expect(page.getByRole('alert')).toContainText(reason);
  }
  await expect(names(page)).toHaveText(FIXTURE_NAMES);
});

test('two tabs keep each other’s edits', async ({ page, context }) => {
  await openPanel(page);
  await saveList(page, LIST);
  const other = await context.newPage();
  await openPanel(other);
  await type(page, 'Pail', 'Diameter', '310');
  await type(other, 'Pail', 'Height', '210');
  for (const tab of [page, other]) await button(tab, 'Save').click();
  for (const tab of [page, other]) await expect(row(tab, 'Pail')).toContainText(/310 mm\s*210 mm/);

  await type(page, 'Drum', 'Height', '890');
  await type(other, 'Drum', 'Height', '900');
  await button(page, 'Save').click();
  await expect(row(other, 'Drum')).toContainText('890 mm');
  await button(other, 'Save').click();
  await expect(other.getByRole('alert')).toContainText('changed the same value to “890 mm”');
  await chooseFile(page, 'Name,Diameter\nTin,132');
  await expect(button(page, 'Replace my 2 products')).toBeEnabled();
  await button(other, 'Save').click();
  await expect(row(other, 'Drum')).toContainText('900 mm');
  await button(page, 'Replace my 2 products').click();
  await expect(page.getByRole('alert')).toContainText('changed in another tab');
  await button(page, 'Replace my 2 products').click();
  await expect(names(other)).toHaveText(['Tin']);
});

test('full storage is said, and what was saved stays', async ({ page }) => {
  await openPanel(page);
  await saveList(page, LIST);
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  });
  await chooseFile(page, 'Name,Diameter\nTin,132');
  await button(page, 'Add to my list').click();
  await expect(page.getByRole('alert')).toContainText('storage is full');
  expect(String(await downloaded(page, 'Download a backup'))).toContain('Tin');
  await openPanel(page);
  await expect(names(page)).toHaveText(['Pail', 'Drum']);
});

test('with storage blocked a list works until the page closes', async ({ page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('blocked', 'SecurityError');
    };
    for (const name of ['indexedDB', 'localStorage']) Object.defineProperty(window, name, { get });
  });
  await openPanel(page);
  await saveList(page, LIST);
  await expect(page.getByRole('alert')).toContainText('blocks storage');
  await showView(page, 'layer');
  await page.getByRole('combobox', { name: 'Product' }).click();
  await page.getByRole('option', { name: 'Drum 585' }).click();
  await finalAnswer(page, { count: 2 });
});

test('a later release’s list is never written over, and a damaged one is set aside', async ({ page }) => {
  const later = FIXTURE.replace('"version": 1', '"version": 2');
  await openWith(page, later);
  await saveList(page, LIST);
  await expect(page.getByRole('alert')).toContainText('later Pailfit');
  expect(await stored(page)).toEqual([later]);

  await openWith(page, '{"cut');
  await expect(page.getByRole('alert')).toContainText('damaged');
  await saveList(page, LIST);
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect(await stored(page)).toEqual(['{"cut', expect.stringContaining('Drum')]);
});
