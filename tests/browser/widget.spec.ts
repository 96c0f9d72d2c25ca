// <pail-fit> as a guest in a page of another origin that sends no isolation headers.

import { eventsOf, expect, finalAnswer, test } from './harness/index.ts';
import { countWork, LONG_SEARCH, openPortal, SEARCHED, tag } from './harness/portal.ts';

const AGGRESSIVE_CSS = `<style>
  html { font-size: 40px; }
  * { color: red !important; font: italic 30px/3 cursive !important; letter-spacing: 4px !important;
      text-transform: uppercase !important; text-align: right !important; white-space: nowrap !important; }
  div, p, input, button, canvas, select { display: none !important; }
  :root { --brand: red; --text: red; --surface: red; --radius: 99px; }
</style>`;

/** How many of the drawing's pixels have exactly this colour. */
const pixelsOf = (page, [red, green, blue]) =>
  page
    .locator('canvas')
    .first()
    .evaluate(
      (canvas, colour) => {
        const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
        return new Uint32Array(data.buffer).filter((pixel) => pixel === colour).length;
      },
      red + green * 2 ** 8 + blue * 2 ** 16 + 255 * 2 ** 24,
    );

test('two lines give an answer, and a changed attribute asks again', async ({ page, host, site }) => {
  await openPortal({ page, host, site }, '<pail-fit pallet="eur" diameter="300"></pail-fit>');
  await finalAnswer(page, { count: 9, pallet_mm: [1200, 800] });
  await page.locator('pail-fit').evaluate((element) => element.setAttribute('diameter', '400'));
  await finalAnswer(page, { count: 6 });
  await page.locator('pail-fit').evaluate((element) => element.setAttribute('diameter', 'wide'));
  await expect
    .poll(() => eventsOf(page, 'pailfit-error'))
    .toEqual([{ field: 'diameter', message: expect.stringContaining('wide') }]);
});

test("the host's CSS does not reach it", async ({ page, host, site }) => {
  const look = async (css) => {
    await openPortal(
      { page, host, site },
      `${css}<pail-fit diameter="400" style="width: 900px" compact></pail-fit>`,
    );
    await finalAnswer(page, { count: 6 });
    await expect(page.getByText('Tight')).toBeVisible();
    return page.locator('.headline, .headline *, .question *').evaluateAll((elements) =>
      elements.map((element) => {
        const { color, font, textTransform, letterSpacing, borderRadius } = getComputedStyle(element);
        return [
          element.offsetWidth,
          element.offsetHeight,
          color,
          font,
          textTransform,
          letterSpacing,
          borderRadius,
        ];
      }),
    );
  };
  const plain = await look('');
  expect(plain.length).toBeGreaterThan(10);
  expect(await look(AGGRESSIVE_CSS)).toEqual(plain);
});

test.describe('with service workers allowed', () => {
  test.use({ serviceWorkers: 'allow' });

  test('it changes nothing in the host', async ({ page, host, site }) => {
    const portal = await host({
      files: { 'index.html': '<title>Portal</title><input autofocus><main></main>' },
    });
    await page.goto(`${portal.url}?diameter=100#top`);
    await expect(page.locator('input')).toBeFocused();
    const state = () =>
      page.evaluate(async () => ({
        globals: [window, Symbol, Object.prototype].flatMap(Object.getOwnPropertyNames),
        markup: document.documentElement.outerHTML.replace(/<pail-fit.*<\/pail-fit>/, ''),
        sheets: document.styleSheets.length + document.adoptedStyleSheets.length,
        address: [location.href, history.length, history.state],
        focus: document.activeElement.localName,
        serviceWorkers: (await navigator.serviceWorker.getRegistrations()).length,
      }));
    const before = await state();
    await page.evaluate(
      async ([script, html]) => {
        document.querySelector('main').innerHTML = html;
        await import(script);
      },
      [`${site.url}pail-fit.js`, tag({ ...SEARCHED, lang: 'nl' })],
    );
    await finalAnswer(page, { count: 13 });
    const after = await state();
    // What every use of Lit adds, as docs/embedding.md says. The last is `Symbol.metadata`.
    const lit = [
      'litElementVersions',
      'litHtmlVersions',
      'reactiveElementVersions',
      'litPropertyMetadata',
      'metadata',
    ];
    expect({ ...after, globals: new Set(after.globals) }).toEqual({
      ...before,
      globals: new Set([...before.globals, ...lit]),
    });
  });
});

test('it works with storage blocked', async ({ page, host, site }) => {
  await page.addInitScript(() => {
    for (const name of ['localStorage', 'sessionStorage', 'indexedDB', 'caches']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('Access is denied', 'SecurityError');
        },
      });
    }
  });
  await openPortal({ page, host, site }, tag({ diameter: '300' }));
  await page.locator('#units').selectOption('cm');
  await page.locator('#diameter').fill('40');
  await finalAnswer(page, { count: 6, diameter_mm: 400 });
});

test('it fits its container from 320 px up', async ({ page, host, site }) => {
  await openPortal({ page, host, site }, `<main>${tag({ diameter: '296', lang: 'de' })}</main>`);
  await finalAnswer(page, { count: 10 });
  for (const width of [320, 480, 700, 900, 1200]) {
    await page
      .locator('main')
      .evaluate((main, width) => main.style.setProperty('width', `${width}px`), width);
    const { x } = await page.locator('pail-fit').boundingBox();
    const edges = await page
      .locator('pail-fit')
      .locator(':is(input, select, button, canvas, p, h2):visible')
      .evaluateAll((elements) => elements.map((element) => element.getBoundingClientRect().right));
    expect(Math.max(...edges)).toBeLessThanOrEqual(x + width);
    expect((await page.locator('canvas').first().boundingBox()).width).toBeGreaterThan(width * 0.45);
  }
});

test('several share their workers and keep their own state', async ({ page, host, site }) => {
  await page.addInitScript(countWork);
  await openPortal(
    { page, host, site },
    tag({ id: 'a', ...SEARCHED }) + tag({ id: 'b', ...SEARCHED, count: '14' }),
  );
  await finalAnswer(page, { count: 14 }, 'b');
  await page.locator('#b #count').fill('7');
  await finalAnswer(page, { count: 7 }, 'b');
  const { search } = await finalAnswer(page, { count: 13 }, 'a');
  await expect(page.locator('#a #count')).toHaveValue('13');
  expect(await page.evaluate(() => work.workers)).toBe(search.threads);
});

test('removing one stops its work, and putting it back resumes it', async ({ page, host, site }) => {
  await page.addInitScript(countWork);
  await openPortal({ page, host, site }, tag(LONG_SEARCH));
  const tasks = () => page.evaluate(() => work.tasks);
  await expect.poll(tasks).toBeGreaterThan(0);
  const element = await page.locator('pail-fit').elementHandle();
  await element.evaluate((widget) => widget.remove());
  const atRemoval = await tasks();
  await page.waitForTimeout(3000);
  // One more task may tidy the best layout so far, which is remembered.
  expect(await tasks()).toBeLessThanOrEqual(atRemoval + 2);
  await element.evaluate((widget) => document.body.append(widget));
  await expect.poll(tasks).toBeGreaterThan(atRemoval + 4);
});

test('loading the script twice is harmless, from another host too', async ({ page, host, site }) => {
  const mirror = await host({ cors: true });
  const again = [`${site.url}pail-fit.js?again`, `${mirror.url}pail-fit.js`];
  const scripts = again.map((url) => `<script type="module" src="${url}"></script>`).join('');
  await openPortal({ page, host, site }, scripts + tag(SEARCHED));
  await finalAnswer(page, { count: 13 });
  await expect.poll(() => pixelsOf(page, [0xf1, 0xe3, 0xc8])).toBeGreaterThan(1000);
});

test('lang, units and compact', async ({ page, host, site }) => {
  await openPortal({ page, host, site }, tag({ diameter: '285', lang: 'nl', units: 'cm' }));
  await expect(page.locator('#diameter')).toHaveValue('28,5');
  await expect(page.getByRole('tab').first()).toContainText('Hoeveel');
  await expect(page.locator('.more')).toBeVisible();
  await page.locator('pail-fit').evaluate((element) => element.toggleAttribute('compact'));
  await expect(page.locator('.more')).toBeHidden();
  await expect(page.locator('canvas').first()).toBeVisible();
});

test('an unknown unit is named, until a known one is chosen', async ({ page, host, site }) => {
  await openPortal({ page, host, site }, tag({ diameter: '285', units: 'cm' }));
  await expect(page.locator('#diameter')).toHaveValue('28.5');
  const error = await page.locator('pail-fit').evaluate(
    (element) =>
      new Promise((resolve) => {
        element.addEventListener('pailfit-error', (event) => resolve(event.detail));
        element.setAttribute('units', 'yards');
      }),
  );
  expect(error).toEqual({ field: 'units', message: expect.stringContaining('“yards” is not a unit') });
  await expect(page.getByRole('alert')).toContainText('yards');
  await page.locator('#units').selectOption('mm');
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('CSS variables colour the canvas, also when they change', async ({ page, host, site }) => {
  const style = '--pailfit-brand: rgb(120, 0, 90); --pailfit-font: monospace';
  await openPortal({ page, host, site }, tag({ diameter: '400', style }));
  await expect(page.locator('.number')).toHaveCSS('color', 'rgb(120, 0, 90)');
  await expect.poll(() => pixelsOf(page, [120, 0, 90])).toBeGreaterThan(100);
  const font = await page
    .locator('canvas')
    .first()
    .evaluate((canvas) => canvas.getContext('2d').font);
  expect(font).toContain('monospace');
  await page.evaluate(() => document.body.style.setProperty('--pailfit-bucket', 'rgb(0, 200, 0)'));
  await expect.poll(() => pixelsOf(page, [0, 200, 0])).toBeGreaterThan(10_000);
});

test('the example portal drives the widget and hears its answers', async ({ page, host }) => {
  await page.goto(`${(await host({ folder: '.' })).url}examples/portal/`);
  await expect(page.locator('#per-layer')).toHaveText('9');
  await page.locator('#product').selectOption('585');
  await expect(page.locator('#per-layer')).toHaveText('2');
});
