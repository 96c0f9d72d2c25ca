import AxeBuilder from '@axe-core/playwright';
import jsQR from 'jsqr';
import { readPdf, savedBy } from './harness/floor.ts';
import { eventsOf, expect, finalAnswer, test } from './harness/index.ts';
import { unfold } from './harness/panels.ts';

async function openPrinting(page, query) {
  await page.goto(`./?${query}`);
  const answer = await finalAnswer(page);
  return { answer, panel: await unfold(page, 'print') };
}

function scan(pdf) {
  const { width, height, pixels } = pdf.render(200);
  const colours = new Uint8ClampedArray(4 * pixels.length).map((_, index) => pixels[index >> 2]);
  return jsQR(colours, width, height)?.data;
}

test('the load sheet is one page with every bucket’s place, the load plan and a code for this layout', async ({
  page,
}) => {
  const { answer, panel } = await openPrinting(page, 'diameter=286&height=380&weight=20&max-height=1800');
  await panel.getByLabel('Reference').fill('Order (7) <b>&\\ {count}');
  const pdf = readPdf(await savedBy(panel.getByRole('button', { name: 'Save as PDF' })));
  expect([pdf.pages, pdf.millimetres]).toEqual([1, [210, 297]]);
  expect(pdf.text).toContain('Order (7) <b>&\\ {count}');
  expect(pdf.text).toMatch(/Load plan.*44/);
  answer.centres_mm.forEach(([x, y], index) => {
    expect(pdf.text).toContain(` ${index + 1} ${Math.round(x - 143)} ${Math.round(y - 143)} `);
  });
  await expect(panel.locator('svg')).toContainText('<b>&');
  // Whichever font the browser has, no line runs into the border.
  const ends = await panel
    .locator('svg text[x]')
    .evaluateAll((lines) => lines.map((line) => line.getBBox()).map(({ x, width }) => x + width));
  expect(Math.max(...ends)).toBeLessThan(200);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  const link = scan(pdf);
  expect(link).toContain('layout=');
  await page.goto('about:blank');
  await page.goto(link);
  const opened = await finalAnswer(page, { count: 11 });
  opened.centres_mm.flat().forEach((place, index) => {
    expect(place).toBeCloseTo(answer.centres_mm.flat()[index], 0);
  });
});

test('printing gives the sheet alone, and afterwards the page is back', async ({ page }) => {
  await page.addInitScript(() => {
    window.print = () => document.documentElement.toggleAttribute('data-printed');
  });
  const { panel } = await openPrinting(page, 'diameter=400');
  for (const [paper, millimetres] of [
    ['A4', [210, 297]],
    ['Letter', [216, 279]],
  ]) {
    await panel.getByLabel('Paper').selectOption(paper);
    await panel.getByRole('button', { name: 'Print', exact: true }).click();
    const path = test.info().outputPath(`${paper}.pdf`);
    await page.pdf({ path, preferCSSPageSize: true });
    const pdf = readPdf(path);
    expect([pdf.pages, pdf.millimetres]).toEqual([1, millimetres]);
    expect(pdf.text).toContain('Lay 2 rows along the long side.');
    expect(pdf.text).not.toContain('Save as PDF');
    expect(scan(pdf)).toContain('diameter=400');
    await expect(page.locator('html[data-printed]')).toHaveCount(paper === 'A4' ? 1 : 0);
  }
  await page.keyboard.press('Shift');
  await expect(page.locator('pail-fit-printout')).toHaveCount(0);
});

test.describe('in Hungarian', () => {
  test.use({ locale: 'hu-HU' });

  test('the sheet has its own letters, and a reference in any script', async ({ page }) => {
    const { panel } = await openPrinting(page, 'diameter=300');
    const sheetWith = async (reference) => {
      await panel.getByLabel('Hivatkozás').fill(reference);
      return readPdf(await savedBy(panel.getByRole('button', { name: 'Mentés PDF-ként' })));
    };
    const pdf = await sheetWith('Győri Festékművek, Łódź, Київ');
    expect(pdf.millimetres).toEqual([210, 297]);
    expect(pdf.text).toContain('Rakodási útmutató Győri Festékművek, Łódź, Київ');
    expect(pdf.text).toContain('7,7 mm');

    // Letters that the PDF's font lacks would all be the same box.
    const [first, second] = [await sheetWith('Hà Nội'), await sheetWith('Hà Nợi')];
    expect(first.text).toContain('Hà Nội');
    expect(first.render(100).pixels.equals(second.render(100).pixels)).toBe(false);
  });
});

test.describe('once installed', () => {
  test.use({ serviceWorkers: 'allow' });

  test('templates are made offline, with a base, and without asking again', async ({ page, site }) => {
    await page.goto('./?diameter=300');
    await finalAnswer(page);
    await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
    await site.close();
    const panel = await unfold(page, 'print');
    const results = (await eventsOf(page, 'pailfit-result')).length;
    await panel.getByLabel('Paper').selectOption('A4');
    await panel.getByLabel('Base diameter').fill('26 cm');
    const tiled = readPdf(await savedBy(panel.getByRole('button', { name: 'Save 25 tiles on A4' })));
    expect(tiled.pages).toBe(26);
    expect(tiled.text).toContain('base of 260 mm');
    const full = readPdf(await savedBy(panel.getByRole('button', { name: 'full sheet' })));
    expect([full.pages, full.millimetres]).toEqual([1, [1200, 800]]);
    expect(await eventsOf(page, 'pailfit-result')).toHaveLength(results);
  });
});

test('what cannot be printed says why', async ({ page }) => {
  const { panel } = await openPrinting(page, 'pallet=4x3m&diameter=1000');
  await expect(panel).toContainText(/would take \d+ tiles, and the most is 200/);
  await expect(panel.getByRole('button', { name: 'Save tiles' })).toBeDisabled();
  const full = panel.getByRole('button', { name: 'full sheet' });
  await expect(full).toBeEnabled();
  await panel.getByLabel('Base diameter').fill('1001');
  await expect(panel).toContainText('“1001” is more than the bucket at its widest');
  await expect(full).toBeDisabled();
  await panel.getByLabel('Reference').fill('x'.repeat(201));
  await expect(panel).toContainText('The most is 200 characters');
  await expect(panel.getByRole('button', { name: 'Save as PDF' })).toBeDisabled();
  await page.locator('#diameter').fill('wide');
  await expect(panel).toContainText('needs an up-to-date answer');
});
