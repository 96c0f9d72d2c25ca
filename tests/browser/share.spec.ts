import { readFileSync } from 'node:fs';
import DxfParser from 'dxf-parser';
import { expect, finalAnswer, test } from './harness/index.ts';
import { openSend, showView, unfold } from './harness/panels.ts';

const LINKS = readFileSync('tests/fixtures/links-1.txt', 'utf8')
  .trim()
  .split('\n')
  .map((line) => line.split(' '));
const [QUESTION, LAYOUT] = LINKS[0];

const shownLink = async (page) => (await openSend(page)).getByLabel('Link', { exact: true }).inputValue();

test('the address holds the question, and Back steps through whole values', async ({ page }) => {
  await page.goto('./');
  await finalAnswer(page, { diameter_mm: 300 });
  // Keystrokes count as one value while they are close in time, however slow this machine is.
  await page.evaluate(() => {
    performance.now = () => 1e6;
  });
  const diameter = page.getByLabel('Diameter, with lid');
  await diameter.fill('40');
  await diameter.pressSequentially(' cm');
  await finalAnswer(page, { diameter_mm: 400 });
  await page.locator('#preset').selectOption('gma');
  await page.getByRole('tab', { name: 'How wide?' }).click();
  await expect(page).toHaveURL(/\?pallet=gma&count=11$/);

  await page.goBack();
  await finalAnswer(page, { diameter_mm: 400, pallet_mm: [1219.2, 1016] });
  await page.goBack();
  await finalAnswer(page, { diameter_mm: 400, pallet_mm: [1200, 800] });
  await page.goBack();
  await expect(diameter).toHaveValue('300');
  await page.goForward();
  await expect(diameter).toHaveValue('400');
});

test('links of version 1 open with their own layout', async ({ page }) => {
  for (const [question, layout, count, , x, y] of LINKS.slice(0, 3)) {
    await page.goto(`./?${question}#layout=${layout}`);
    const answer = await finalAnswer(page, { count: Number(count) });
    expect(answer.centres_mm.at(-1)).toEqual([x, y].map((place) => expect.closeTo(Number(place), 5)));
    await expect(page.getByRole('alert')).toHaveCount(0);
    expect(await shownLink(page)).toContain(layout);
  }
});

test('a linked layout outlasts a load value, but not a new diameter', async ({ page }) => {
  await page.goto(`./?${QUESTION}&weight=20#layout=${LAYOUT}`);
  await page.getByLabel('Weight', { exact: true }).fill('25');
  await expect(page).toHaveURL(new RegExp(`weight=25#layout=${LAYOUT}$`));
  await showView(page, 'layer');
  await page.getByLabel('Diameter, with lid').fill('300');
  await finalAnswer(page, { count: 9 });
  await expect(page).toHaveURL(/weight=25&view=layer$/);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

for (const [damage, address, count] of [
  ['cut short', `${QUESTION}#layout=${LAYOUT.slice(0, -20)}`, 11],
  ['cut at its start', `${QUESTION}#layout=`, 11],
  ['edited', `pallet=eur&diameter=310#layout=${LAYOUT}`, 8],
  ['garbled', `${QUESTION}#layout=%E0%A4%<b>`, 11],
]) {
  test(`a link that is ${damage} is solved again, with a notice`, async ({ page }) => {
    await page.goto(`./?${address}`);
    await finalAnswer(page, { count });
    await expect(page.getByRole('alert')).toContainText('solved again');
  });
}

test('a link to a poorer layout shows it, and offers the best', async ({ page }) => {
  await page.goto('./?diameter=295');
  await page.getByRole('button', { name: '9 in rows' }).click();
  const link = await shownLink(page);
  await page.goto('about:blank');
  await page.goto(link);
  await expect(page.getByText('A better one is known.')).toBeVisible();
  await expect(page.locator('.number')).toHaveText('9');
  await expect(page.getByText('Proven maximum')).toHaveCount(0);
  await unfold(page, 'print');
  await expect(page.getByRole('heading', { name: 'How to lay it' })).toBeVisible();
  await page.getByRole('button', { name: 'Show the best' }).click();
  await expect(page.locator('.number')).toHaveText('10');
});

test('without a clipboard the link is selected for copying by hand', async ({ page }) => {
  await page.addInitScript(`Object.defineProperty(navigator, 'clipboard', { value: undefined })`);
  await page.goto('./');
  await (await openSend(page)).getByRole('button', { name: 'Copy link' }).click();
  await expect(page.getByText('copy it by hand')).toBeVisible();
  await expect(page.getByLabel('Link', { exact: true })).toBeFocused();
});

test('the exported files hold the layout on screen', async ({ page }) => {
  await page.goto('./?diameter=295');
  const { centres_mm } = await finalAnswer(page, { count: 10 });
  const panel = await unfold(page, 'files');
  const file = async (name) => {
    const download = page.waitForEvent('download');
    await panel.getByRole('button', { name }).click();
    expect((await download).suggestedFilename()).toBe(`pailfit-10-on-1200x800.${name.toLowerCase()}`);
    return readFileSync(await (await download).path());
  };
  const near = (figures) => figures.map((figure) => expect.closeTo(figure, 7));

  const rows = String(await file('CSV'))
    .trim()
    .split('\r\n')
    .slice(1);
  expect(rows.map((row) => row.split(',').map(Number))).toEqual(
    centres_mm.map((centre, index) => near([index + 1, ...centre, 295])),
  );
  const { header, entities } = new DxfParser().parseSync(String(await file('DXF')));
  expect(header).toMatchObject({ $ACADVER: 'AC1015', $INSUNITS: 4 });
  const circles = entities.filter(({ type }) => type === 'CIRCLE');
  // In CAD, y runs up.
  expect(circles.map(({ center, radius }) => [center.x, 800 - center.y, radius])).toEqual(
    centres_mm.map((centre) => near([...centre, 147.5])),
  );
  const svg = String(await file('SVG'));
  expect(svg.match(/<circle/g)).toHaveLength(10);
  expect(svg).toContain('10 buckets of 295');

  const corners = await page.evaluate(
    async (bytes) => {
      const bitmap = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
      context.drawImage(bitmap, 0, 0);
      return [1, 200].map((place) => [...context.getImageData(place, place, 1, 1).data]);
    },
    [...(await file('PNG'))],
  );
  // White paper, and the inside of the first bucket.
  expect(corners).toEqual([
    [255, 255, 255, 255],
    [0xd3, 0xe7, 0xee, 255],
  ]);
});
