// Both calculators in Firefox and WebKit: as the app, as the isolated app, and as a widget.

import { readFileSync } from 'node:fs';
import { expect, test } from './harness/index.ts';
import { startFirefox, startWebKit } from './harness/other-browsers.ts';
import { tag } from './harness/portal.ts';

const RECORDER = `<script>
  window.errors = [];
  addEventListener('error', (event) => errors.push(event.message));
  addEventListener('unhandledrejection', (event) => errors.push(String(event.reason)));
  addEventListener('pailfit-error', (event) => errors.push(event.detail.message));
  addEventListener('pailfit-result', (event) => window.answer = event.detail);
  window.part = (selector) => document.querySelector('pail-fit').shadowRoot.querySelector(selector);
  window.type = (selector, text) => {
    part(selector).value = text;
    return part(selector).dispatchEvent(new Event('input'));
  };
  window.isPainted = () => {
    const canvas = part('pail-fit-drawing').shadowRoot.querySelector('canvas');
    return canvas.getContext('2d').getImageData(canvas.width / 2, canvas.height / 2, 1, 1).data[3] === 255;
  };
</script>`;

async function useBothCalculators(browser, url) {
  const expectAnswer = (expected) =>
    expect
      .poll(() => browser.evaluate('({ errors, answer: window.answer ?? null })'), { timeout: 120_000 })
      .toMatchObject({ errors: [], answer: { ...expected, final: true } });
  await browser.open(url);
  await expectAnswer({ count: 9 });
  await browser.evaluate(`type('#diameter', '400')`);
  await expectAnswer({ count: 6 });
  await expect.poll(() => browser.evaluate('isPainted()')).toBe(true);

  await browser.evaluate(`part('#tab-count').click()`);
  await expectAnswer({ count: 11 });
  // This is no standard shape, so only the workers can beat the rows.
  await browser.evaluate(`document.querySelector('pail-fit').setAttribute('pallet', '1190x805')`);
  await browser.evaluate(`type('#count', '10')`);
  await expectAnswer({ count: 10, pallet_mm: [1190, 805] });
  expect(await browser.evaluate('answer.diameter_mm - answer.rows.diameter_mm')).toBeGreaterThan(0.1);
}

for (const [name, start] of Object.entries({ Firefox: startFirefox, WebKit: startWebKit })) {
  test(`both calculators work in ${name}`, async ({ host, site }) => {
    test.setTimeout(600_000);
    const app = {
      'index.html': readFileSync('dist/index.html', 'utf8').replace('<title>', `${RECORDER}<title>`),
    };
    const widget = `<!doctype html>${RECORDER}<script type="module" src="${site.url}pail-fit.js"></script>
      ${tag({ diameter: '300' })}`;
    const browser = await start();
    try {
      for (const options of [
        { files: app },
        { files: app, isolated: true },
        { files: { 'index.html': widget } },
      ]) {
        await useBothCalculators(browser, (await host(options)).url);
      }
    } finally {
      await browser.close();
    }
  });
}
