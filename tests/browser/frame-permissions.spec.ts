// What a portal's iframe must allow, and what the user sees when it does not.

import { readFileSync } from 'node:fs';
import { expect, test } from './harness/index.ts';

const [, DOCUMENTED] = readFileSync('docs/embedding.md', 'utf8').match(/<iframe[^>]*allow="(.+?)"/);

/** As in the docs, the frame is as tall as its contents, which is taller than the window. */
async function openFrame({ page, host, site }, allow) {
  const frame = `<iframe width="100%" height="2400" allow="${allow}" src="${site.url}frame.html?diameter=300"></iframe>`;
  await page.goto((await host({ files: { 'index.html': `<!doctype html><p>Portal</p>${frame}` } })).url);
  return page.frameLocator('iframe');
}

async function press(frame, ...names) {
  for (const name of names)
    await frame.locator('button, summary, a').getByText(name, { exact: true }).click();
}

test('the documented iframe may copy, fill the screen and keep it awake', async ({
  page,
  host,
  site,
  context,
  allowErrors,
}) => {
  // Chromium on Linux has no sharing.
  allowErrors(/web-share/);
  await context.grantPermissions(['clipboard-write', 'clipboard-read']);
  const frame = await openFrame({ page, host, site }, DOCUMENTED);
  await press(frame, 'Send', 'Copy link');
  await expect(frame.getByText('Link copied.')).toBeVisible();
  const allowed = await page.frames()[1].evaluate(() => document.featurePolicy.allowedFeatures());
  expect(allowed).toEqual(expect.arrayContaining(['fullscreen', 'screen-wake-lock']));
});

test('each refusal is shown, and the projection can still be closed', async ({
  page,
  host,
  site,
  allowErrors,
}) => {
  allowErrors(/[Pp]ermissions policy/);
  await page.addInitScript(() => {
    navigator.share = () => Promise.reject(new DOMException('Permission denied', 'NotAllowedError'));
  });
  const frame = await openFrame({ page, host, site }, '');
  await press(frame, 'Send', 'Copy link');
  await expect(frame.getByText('may not use the clipboard')).toBeVisible();
  await press(frame, 'Share…');
  await expect(frame.getByText('may not share')).toBeVisible();

  await press(frame, 'More', 'Projection', 'Start projection');
  await expect(frame.getByText('may not fill the screen')).toBeInViewport();
  await expect(frame.getByText('will not keep the screen awake')).toBeInViewport();
  await expect(frame.getByRole('button', { name: 'Close' })).toBeInViewport({ ratio: 1 });
  await press(frame, 'Close');
});

test('a list that is saved in a frame comes with a warning about Safari', async ({ page, host, site }) => {
  const frame = await openFrame({ page, host, site }, '');
  await press(frame, 'Products', 'Try the example');
  await frame.locator('pail-fit-import button.primary').click();
  await expect(frame.getByText(/Safari/)).toBeVisible();
});
