// The installed app: offline use and updates, from a sub-path of a host that sends no special headers.

import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { finishSite } from '../../scripts/build/finish.ts';
import { expect, finalAnswer, test } from './harness/index.ts';
import { unfold, visitAll } from './harness/panels.ts';
import { SEARCHED } from './harness/portal.ts';

test.use({ serviceWorkers: 'allow' });

const base = '/tools/pail%20fit/';
const searched = `?${new URLSearchParams(SEARCHED)}`;

const releaseOf = (page) => page.locator('meta[name=pailfit-release]').getAttribute('content');
const cacheNames = (page) => page.evaluate(() => caches.keys());
const updateButton = (page) => page.getByRole('button', { name: 'Update' });

async function visit(page, url) {
  await page.goto(url);
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
}

/** Resolves with how the attempt to install the host's release ended. */
const checkForUpdate = (page) =>
  page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    const found = new Promise((resolve) => registration.addEventListener('updatefound', resolve));
    await Promise.all([registration.update(), found]);
    const worker = registration.installing;
    await new Promise((resolve) => worker.addEventListener('statechange', resolve));
    return worker.state;
  });

/** The site again, with no hashed file in common, so that any mixing of the two ends in a missing file. */
async function nextRelease() {
  const folder = test.info().outputPath('next');
  const names = readdirSync('dist');
  const hashed = new RegExp(names.filter((name) => /-\w{8,10}\.(js|wasm|bin)$/.test(name)).join('|'), 'g');
  const renamed = (text) => text.replace(hashed, (name) => name.replace(/-(\w+\.\w+)$/, '-next-$1'));
  mkdirSync(folder, { recursive: true });
  for (const name of names) {
    const content = readFileSync(join('dist', name));
    writeFileSync(
      join(folder, renamed(name)),
      /\.(js|html)$/.test(name) ? renamed(String(content)) : content,
    );
  }
  await finishSite(folder);
  return folder;
}

test('Chromium finds the manifest and icons good enough to install', async ({ page, host }) => {
  await visit(page, (await host({ base })).url);
  const session = await page.context().newCDPSession(page);
  expect((await session.send('Page.getAppManifest')).errors).toEqual([]);
  const { installabilityErrors } = await session.send('Page.getInstallabilityErrors');
  // Every Playwright context counts as a private window.
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
  const sizes = await page.evaluate(async () => {
    const { icons } = await (await fetch('manifest.webmanifest')).json();
    const bitmaps = icons.filter(({ type }) => type === 'image/png');
    const widthOf = async (src) => (await createImageBitmap(await (await fetch(src)).blob())).width;
    return Promise.all(bitmaps.map(async ({ src, sizes }) => `${sizes} is ${await widthOf(src)}`));
  });
  expect(sizes).toEqual(['192x192 is 192', '512x512 is 512', '512x512 is 512']);
});

test('after one visit everything works with the host gone', async ({ page, context, host }) => {
  const site = await host({ base });
  const origins = new Set();
  context.on('request', (request) => origins.add(new URL(request.url()).origin));
  await visit(page, site.url);
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(false);
  await site.close();

  await page.locator('#preset').selectOption('gma');
  await finalAnswer(page, { pallet_mm: [1219.2, 1016] });
  await visitAll(page);
  await page.locator('#language').selectOption('nl');
  await expect(page.getByRole('tab').first()).toContainText('Hoeveel');

  await page.goto(site.url + searched);
  expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);
  await finalAnswer(page, { count: 13 });
  const names = readdirSync('dist').filter((name) => name !== 'sw.js');
  const sizes = await page.evaluate(
    (names) => Promise.all(names.map(async (name) => (await (await fetch(name)).blob()).size)),
    names,
  );
  expect(sizes).toEqual(names.map((name) => readFileSync(join('dist', name)).length));
  expect([...origins]).toEqual([site.origin]);
});

test('an update is offered, keeps what is typed, and leaves other tabs and apps alone', async ({
  page,
  context,
  host,
}) => {
  const site = await host({ base });
  await visit(page, site.url);
  const first = await releaseOf(page);
  const foreign = ['another-app', `pailfit ${site.origin}/another-copy/ ${first}`];
  await page.evaluate((names) => Promise.all(names.map((name) => caches.open(name))), foreign);

  site.options.folder = await nextRelease();
  expect(await checkForUpdate(page)).toBe('installed');
  await page.getByRole('button', { name: 'Later' }).click();
  await page.reload();
  await expect(updateButton(page)).toBeVisible();
  expect(await releaseOf(page)).toBe(first);

  const otherTab = await context.newPage();
  await otherTab.goto(site.url);
  await expect(updateButton(otherTab)).toBeVisible();

  await page.locator('#diameter').fill('400');
  await finalAnswer(page, { count: 6 });
  await unfold(page, 'spaces');
  await page.locator('#gap').fill('1 1/');
  await Promise.all([page.waitForEvent('load'), updateButton(page).click()]);
  const second = await releaseOf(page);
  expect(second).not.toBe(first);
  await expect(page.locator('#diameter')).toHaveValue('400');
  await expect(page.locator('#gap')).toHaveValue('1 1/');

  // The host no longer has the parts that this tab now asks for.
  await visitAll(otherTab);
  expect(await releaseOf(otherTab)).toBe(first);
  await Promise.all([otherTab.waitForEvent('load'), updateButton(otherTab).click()]);
  expect(await releaseOf(otherTab)).toBe(second);

  await otherTab.close();
  await site.close();
  await page.goto(site.url + searched);
  await finalAnswer(page, { count: 13 });
  await expect.poll(() => cacheNames(page)).toEqual([...foreign, `pailfit ${site.url} ${second}`]);
});

const FAULTS = {
  'cut off halfway': (path, response, folder) => {
    if (!path.startsWith('solver-')) return false;
    const file = readFileSync(join(folder, path));
    response.writeHead(200, { 'Content-Length': file.length });
    response.write(file.subarray(0, file.length / 2), () => response.destroy());
    return true;
  },
  "with the last release's script": (path, response) =>
    path === 'pail-fit.js' && !!response.end(readFileSync('dist/pail-fit.js')),
  "with the last release's page": (path, response) =>
    path === 'index.html' && !!response.end(readFileSync('dist/index.html')),
};

for (const [name, fault] of Object.entries(FAULTS)) {
  test(`an update ${name} changes nothing, and a later try succeeds`, async ({ page, host, allowErrors }) => {
    allowErrors(/Failed to (fetch|load)|integrity|is missing|Fetch API cannot load/);
    const site = await host({ base });
    await visit(page, site.url);
    const [first, stored] = [await releaseOf(page), await cacheNames(page)];

    const folder = await nextRelease();
    Object.assign(site.options, { folder, intercept: (path, response) => fault(path, response, folder) });
    expect(await checkForUpdate(page)).toBe('redundant');
    expect(await cacheNames(page)).toEqual(stored);
    await page.goto(site.url + searched);
    await finalAnswer(page, { count: 13 });
    expect(await releaseOf(page)).toBe(first);
    await expect(updateButton(page)).toHaveCount(0);

    site.options.intercept = undefined;
    await expect(async () => {
      await page.evaluate(() => dispatchEvent(new Event('online')));
      await expect(updateButton(page)).toBeVisible({ timeout: 3000 });
    }).toPass();
  });
}

test('a cache that another app deleted is filled again', async ({ page, host }) => {
  const site = await host({ base });
  await visit(page, site.url);
  const [name] = await cacheNames(page);
  const countFiles = () =>
    page.evaluate(
      async (name) => (await caches.has(name)) && (await (await caches.open(name)).keys()).length,
      name,
    );
  const files = await countFiles();
  await page.evaluate((name) => caches.delete(name), name);
  await page.reload();
  await expect.poll(countFiles).toBe(files);
});

test('files that are for the host do not stand in the way of offline use', async ({ page, host }) => {
  const folder = await nextRelease();
  const forHost = ['_headers', '_redirects', '_worker.js', '.htaccess', 'vercel.json', 'CNAME'];
  for (const name of forHost) writeFileSync(join(folder, name), '/*');
  mkdirSync(join(folder, '.well-known'));
  await finishSite(folder);
  const intercept = (path, response) => forHost.includes(path) && !!response.writeHead(404).end();
  const site = await host({ folder, intercept });
  await visit(page, site.url);
  await site.close();
  await page.goto(site.url + searched);
  await finalAnswer(page, { count: 13 });
});

test('a site that cannot be stored says so, and names the file', async ({ page, host, allowErrors }) => {
  allowErrors(/Failed to (fetch|load)|integrity|is missing|Fetch API cannot load/);
  const intercept = (path, response) => path === 'icon-512.png' && !!response.writeHead(404).end();
  await page.goto((await host({ intercept })).url);
  await expect(page.locator('#update')).toContainText(/not work offline.*icon-512\.png is missing/);
});
