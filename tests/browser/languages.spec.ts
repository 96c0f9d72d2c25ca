// Every language on a phone: only its own words, and none of them cut off.

import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from './harness/index.ts';
import { button } from './harness/lists.ts';
import { showView, visitAll } from './harness/panels.ts';

const ORDER = './?diameter=295&height=380&weight=22&max-height=1800&quantity=1100&vehicle=trailer';
const EXAMPLE_HEADINGS = ['Name', 'Quantity'];
const CODES = readdirSync('locales').map((file) => file.replace('.json', ''));

const textsOf = (code) => JSON.parse(readFileSync(`locales/${code}.json`, 'utf8'));

/** Runs in the page: the text that is showing, and whatever sticks out of the screen or of its box. */
function survey() {
  const all = (root) =>
    [...root.querySelectorAll('*')].flatMap((node) => [
      node,
      ...(node.shadowRoot ? all(node.shadowRoot) : []),
    ]);
  const visible = all(document).filter((node) => node.checkVisibility() && !node.closest('.unseen'));
  const sticksOut = (node) =>
    (node.getBoundingClientRect().right > innerWidth + 0.5 &&
      !node.closest('.scroller') &&
      !node.getRootNode().host?.closest('.scroller')) ||
    (node.matches('button, label, p, dt, h2') &&
      node.clientWidth > 1 &&
      node.scrollWidth > node.clientWidth + 1);

  // A menu or an empty box cuts its text off without overflowing, so the text is measured.
  const pen = document.createElement('canvas').getContext('2d');
  const cutOff = (box) => {
    const { fontWeight, fontSize, fontFamily, paddingLeft, paddingRight, appearance, fieldSizing } =
      getComputedStyle(box);
    if (fieldSizing === 'content') return [];
    const arrow = box.options && appearance !== 'none' ? 16 : 0;
    const room = box.clientWidth - Number.parseFloat(paddingLeft) - Number.parseFloat(paddingRight) - arrow;
    // The pallet's menu shows only the start of an option, which is its name.
    const texts = box.options ? [...box.options].map(({ text }) => text.split(' · ')[0]) : [box.placeholder];
    pen.font = `${fontWeight} ${fontSize} ${fontFamily}`;
    return texts.filter((text) => pen.measureText(text).width > room + 1);
  };
  const ownText = (node) =>
    [...node.childNodes]
      .filter((child) => child.nodeType === Node.TEXT_NODE)
      .map((child) => child.data)
      .join('')
      .trim();
  return {
    texts: visible.flatMap((node) => [ownText(node), node.ariaLabel]).filter(Boolean),
    unfitting: [
      ...(document.documentElement.scrollWidth > innerWidth ? ['the page scrolls sideways'] : []),
      ...visible
        .filter(sticksOut)
        .map((node) => `${node.localName}: ${node.textContent.trim().slice(0, 40)}`),
      ...visible.filter((node) => node.matches('select, [placeholder]')).flatMap(cutOff),
    ],
  };
}

test.use({ viewport: { width: 360, height: 740 } });

for (const code of CODES) {
  test.describe(code, () => {
    // The region makes no difference.
    test.use({ locale: `${code}-BE` });

    test('every panel is in the language of the browser, and fits 360 px', async ({ page }) => {
      test.slow();
      const [ours, english] = [textsOf(code), textsOf('en')];
      const areas = [...new Set(Object.keys(english).map((key) => key.split('.')[0]))];
      const isRaw = new RegExp(`\\{\\w+\\}|\\b(${areas.join('|')})\\.[a-zA-Z]{4}|undefined|NaN`);
      const isEnglish = (text) =>
        Object.values(english).includes(text) &&
        ![...Object.values(ours), ...EXAMPLE_HEADINGS].includes(text);
      const inspect = async () => {
        const { texts, unfitting } = await page.evaluate(survey);
        expect.soft(unfitting).toEqual([]);
        expect.soft(texts.filter((text) => isRaw.test(text) || isEnglish(text))).toEqual([]);
      };
      await page.goto(ORDER);
      await showView(page, 'layer');
      await expect(page.locator('.layer .suggestion')).toContainText(code === 'en' ? '294.4 mm' : '294,4 mm');
      await visitAll(page, inspect);

      await showView(page, 'order');
      await page.locator('.line .product').click();
      await page.locator('input[name=weight]').fill('10 l');
      await expect(page.locator('[data-field=weight] p')).toHaveText(
        ours['load.unknownUnit'].replace('{value}', '10 l'),
      );
      await inspect();
      await page.locator('input[name=weight]').fill('22');

      await showView(page, 'products');
      await button(page, ours['lists.tryExample']).click();
      await expect(button(page, ours['lists.save'])).toBeVisible();
      await inspect();
      await button(page, ours['lists.save']).click();
      await expect(page.locator('pail-fit-products tbody tr').first()).toBeVisible();
      await inspect();
    });
  });
}

test('a language is downloaded only when it is chosen', async ({ page }) => {
  const scripts = [];
  page.on('response', (response) => {
    if (new URL(response.url()).pathname.endsWith('.js')) scripts.push(response.text());
  });
  const downloaded = async () => {
    // A bundler may escape letters that are not ASCII.
    const code = (await Promise.all(scripts))
      .join('')
      .replace(/\\x(\w\w)|\\u(\w{4})/g, (_, short, long) =>
        String.fromCharCode(Number.parseInt(short ?? long, 16)),
      );
    return CODES.filter((it) => it !== 'en' && code.includes(textsOf(it)['lists.intro']));
  };
  await page.goto('./?diameter=400');
  await expect(page.locator('.layer')).toContainText('Proven maximum');
  expect(await downloaded()).toEqual([]);
  await page.locator('#language').selectOption('Polski');
  await expect(page.locator('.layer')).toContainText('Udowodnione maksimum');
  expect(await downloaded()).toEqual(['pl']);
});
