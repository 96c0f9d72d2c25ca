import AxeBuilder from '@axe-core/playwright';
import { expect, finalAnswer, finalPlan, test } from './harness/index.ts';
import { visitAll } from './harness/panels.ts';

const ORDER = './?diameter=295&height=380&weight=22&max-height=1800&quantity=1100&vehicle=trailer';

async function violations(page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ target, failureSummary }) => `${id} ${target}: ${failureSummary}`),
  );
}

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 360],
]) {
  test(`axe finds nothing with every panel open: ${colorScheme}, ${width} px`, async ({ page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await page.goto(ORDER);
    await finalAnswer(page);
    await visitAll(page, async () => expect(await violations(page)).toEqual([]));
  });
}

test('axe finds nothing in notices and errors', async ({ page }) => {
  await page.goto('./?pallet=cp3&diameter=585&margin=-15&height=880#layout=1.damaged');
  await finalAnswer(page);
  await expect(page.getByText('How high is the empty pallet?')).toBeVisible();
  expect(await violations(page)).toEqual([]);
  await page.getByLabel('Weight', { exact: true }).fill('heavy');
  await expect(page.getByLabel('Weight', { exact: true })).toHaveAccessibleDescription(
    /“heavy” is not a number/,
  );
  expect(await violations(page)).toEqual([]);
});

test('a quote can be made with the keyboard alone, and its results are announced', async ({ page }) => {
  const tabTo = async (target) => {
    await target.waitFor();
    for (
      let presses = 0;
      presses < 40 && !(await target.evaluate((node) => node.matches(':focus')));
      presses++
    ) {
      await page.keyboard.press('Tab');
    }
    await expect(target).toBeFocused();
  };
  await page.goto('./');
  await tabTo(page.getByLabel('Diameter, with lid'));
  await page.keyboard.type('295');
  await tabTo(page.getByRole('button', { name: '11 would fit' }));
  await page.keyboard.press('Enter');
  await expect(page.getByRole('status').first()).toContainText('11 buckets of 294.4 mm fit');
  await expect(page.getByRole('img', { name: /from above\. 11 buckets/ })).toBeVisible();
  await expect(page.getByRole('group', { name: 'Suggestions' })).toBeFocused();

  await tabTo(page.getByRole('button', { name: 'Plan an order' }));
  await page.keyboard.press('Enter');
  await expect(page.getByLabel('Height', { exact: true })).toBeFocused();
  await page.keyboard.type('300');
  await tabTo(page.getByLabel('Weight', { exact: true }));
  await page.keyboard.type('25');
  const announced = page.locator('pail-fit-order .unseen[role=status]');
  await expect(announced).toHaveText('5 layers of 11: 55 buckets per pallet.');
  await tabTo(page.getByLabel('Quantity'));
  await page.keyboard.type('110');
  await finalPlan(page, { pallet_count: 2 });
  await expect(announced).toContainText('2 pallets');
  await tabTo(page.getByRole('button', { name: 'Send' }));
  await page.keyboard.press('Enter');
  await tabTo(page.getByRole('button', { name: 'Copy link' }));
});

test('with reduced motion nothing is set to move', async ({ page }) => {
  test.slow();
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto(ORDER);
  await finalAnswer(page);
  const moving = () =>
    page.locator('*').evaluateAll((nodes) =>
      nodes
        .filter((node) => {
          const { animationName, transitionDuration, scrollBehavior } = getComputedStyle(node);
          return (
            animationName !== 'none' ||
            Number.parseFloat(transitionDuration) > 0.01 ||
            scrollBehavior === 'smooth'
          );
        })
        .map((node) => node.localName),
    );
  await visitAll(page, async () => expect(await moving()).toEqual([]));
});
