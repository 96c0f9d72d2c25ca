import { readFile } from 'node:fs/promises';
import { expect, type Page } from '@playwright/test';
import { showView } from './panels.ts';

export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
export const names = (page: Page) => page.locator('pail-fit-products tbody th');
export const row = (page: Page, name: string) =>
  page.locator('pail-fit-products tbody tr', { hasText: name });

export async function openPanel(page: Page, url = './?diameter=400') {
  await page.goto(url);
  await showView(page, 'products');
}

export async function chooseFile(page: Page, content: string | Buffer, name = 'buckets.csv') {
  const file = { name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) };
  await page.locator('pail-fit-list input[type=file]').first().setInputFiles(file);
}

export async function saveList(page: Page, content: string | Buffer) {
  await chooseFile(page, content);
  await button(page, 'Save the list').click();
  await expect(page.getByText(/brought in/)).toBeVisible();
}

export async function downloaded(page: Page, label: string) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, label).click()]);
  return readFile(await download.path());
}
