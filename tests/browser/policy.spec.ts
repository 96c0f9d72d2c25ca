// The widget and the iframe in portals with a strict Content-Security-Policy, and when parts cannot load.

import { readFileSync } from 'node:fs';
import { eventsOf, expect, finalAnswer, test } from './harness/index.ts';
import { PAILS } from './harness/order.ts';
import { visitAll } from './harness/panels.ts';
import { openPortal, SEARCHED, tag } from './harness/portal.ts';

/** The policy is read from the docs, so that what they promise is what is tested. */
function documentedPolicy(site) {
  const [, policy] = readFileSync('docs/embedding.md', 'utf8').match(/Content-Security-Policy:([^`]+)/);
  return policy.replaceAll('https://pailfit.example.com', site.origin).replace(/\s+/g, ' ');
}

const withPolicy = (policy) => ({ headers: { 'Content-Security-Policy': policy } });

test('the documented policy is enough, with Trusted Types too', async ({ page, host, site }) => {
  const policy = documentedPolicy(site);
  expect(policy).not.toMatch(/'unsafe-(inline|eval)'/);
  const strictest = `default-src 'none'; ${policy}; require-trusted-types-for 'script'; trusted-types lit-html pailfit`;
  await openPortal({ page, host, site }, tag(SEARCHED), withPolicy(strictest));
  await finalAnswer(page, { count: 13 });
  await visitAll(page);
});

test('the site runs under the policy that the hosting page gives', async ({ page, host }) => {
  const [, policy] = readFileSync('docs/hosting.md', 'utf8').match(/`(default-src .+?)`/);
  await page.goto(
    `${(await host({ isolated: true, ...withPolicy(policy) })).url}?${new URLSearchParams(SEARCHED)}`,
  );
  await finalAnswer(page, { count: 13 });
  await visitAll(page);
});

for (const [what, directive, message] of [
  ['wasm', "'wasm-unsafe-eval'", 'could not be loaded'],
  ['blob workers', 'blob:', 'search could not run'],
]) {
  test(`where ${what} is forbidden it says so in place`, async ({ page, host, site, allowErrors }) => {
    allowErrors(/Content Security Policy/);
    await openPortal(
      { page, host, site },
      tag(SEARCHED),
      withPolicy(documentedPolicy(site).replace(directive, '')),
    );
    await expect(page.getByRole('alert')).toContainText(message);
    await expect(page.locator('progress, .loading')).toHaveCount(0);
    expect(await eventsOf(page, 'pailfit-error')).toContainEqual({
      field: null,
      message: expect.any(String),
    });
  });
}

for (const [file, fault, respond] of [
  [
    'page-',
    'is missing',
    (response) => response.writeHead(404, { 'Access-Control-Allow-Origin': '*' }).end(),
  ],
  ['page-', 'never arrives', () => {}],
  [
    'solver-',
    'is not wasm',
    (response) => response.writeHead(200, { 'Access-Control-Allow-Origin': '*' }).end('<p>'),
  ],
  ['plain-worker-', 'is missing', (response) => response.writeHead(404).end()],
]) {
  test(`when ${file}* ${fault} it says so, and can try again`, async ({ page, host, site, allowErrors }) => {
    allowErrors(/Failed to load resource|CORS/);
    site.options.intercept = (path, response) => {
      if (path.startsWith(file)) respond(response);
      return path.startsWith(file);
    };
    await openPortal({ page, host, site }, tag(SEARCHED));
    await expect(page.getByRole('alert')).toContainText('Could not load', { timeout: 90_000 });
    await expect(page.locator('progress, .loading')).toHaveCount(0);
    site.options.intercept = undefined;
    await page.getByRole('button', { name: 'Try again' }).click();
    await finalAnswer(page, { count: 13 });
    await expect(page.getByRole('alert')).toHaveCount(0);
  });
}

test.describe('the iframe page', () => {
  const LISTENER = `window.heard = []; addEventListener('message', ({ data }) => heard.push(data));`;

  /** A portal that allows no wasm and no workers. */
  async function openFrame({ page, host, site }, query) {
    const portal = await host({ ...withPolicy(`default-src 'self'; frame-src ${site.origin}`), files: {} });
    const address = `${site.url}frame.html?${new URLSearchParams({ origin: portal.origin, ...query })}`;
    portal.options.files['listen.js'] = LISTENER;
    portal.options.files['index.html'] =
      `<script src="listen.js"></script><iframe width="800" src="${address}"></iframe>`;
    await page.goto(portal.url);
  }
  const lastHeard = (page, type) =>
    page.evaluate((type) => heard.findLast((data) => data.type === type), type);
  const ask = (page, attributes) =>
    page.evaluate(
      (attributes) => frames[0].postMessage({ type: 'pailfit-ask', attributes }, '*'),
      attributes,
    );

  test('reports its height, results and errors, and takes questions', async ({ page, host, site }) => {
    await openFrame({ page, host, site }, { ...SEARCHED, '--pailfit-brand': 'rgb(1, 2, 3)' });
    await expect
      .poll(() => lastHeard(page, 'pailfit-result'))
      .toMatchObject({ detail: { count: 13, final: true } });
    await expect(page.frameLocator('iframe').locator('.number')).toHaveCSS('color', 'rgb(1, 2, 3)');
    const { height } = await lastHeard(page, 'pailfit-height');
    expect(height).toBeGreaterThan(400);

    await ask(page, { pallet: 'eur', count: null, diameter: 400, compact: true });
    await expect
      .poll(() => lastHeard(page, 'pailfit-result'))
      .toMatchObject({ detail: { count: 6, final: true } });
    await expect.poll(async () => (await lastHeard(page, 'pailfit-height')).height).toBeLessThan(height);
    await ask(page, { diameter: -1 });
    await expect
      .poll(() => lastHeard(page, 'pailfit-error'))
      .toMatchObject({ detail: { field: 'diameter' } });
  });

  test('takes an order, and reports its plan', async ({ page, host, site }) => {
    await openFrame({ page, host, site }, {});
    await expect.poll(() => lastHeard(page, 'pailfit-result')).toBeDefined();
    await page.evaluate((order) => frames[0].postMessage({ type: 'pailfit-ask', order }, '*'), PAILS);
    await expect
      .poll(() => lastHeard(page, 'pailfit-order'), { timeout: 90_000 })
      .toMatchObject({ detail: { vehicle_count: 2, final: true } });
  });

  test('neither tells nor obeys a parent of another origin than the one named', async ({
    page,
    host,
    site,
    allowErrors,
  }) => {
    allowErrors(/target origin/);
    await openFrame({ page, host, site }, { diameter: '300', origin: (await host()).origin });
    const frame = page.frameLocator('iframe');
    await expect(frame.locator('.number')).toHaveText('9');
    await ask(page, { gap: 50 });
    await frame.locator('#diameter').fill('400');
    await expect(frame.locator('.number')).toHaveText('6');
    expect(await page.evaluate(() => heard)).toEqual([]);
  });
});
