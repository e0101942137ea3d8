import { button, expect } from './served.js';

/** Tests a router's recipe for `stepId`. `home` links to a wizard with the steps one, two, three. */
export function testStepId(test, home) {
  const link = (page, name) => page.getByRole('link', { name });

  async function isAt(page, id) {
    await expect(page.getByLabel(id)).toBeVisible();
    await expect(page).toHaveURL(new RegExp(`step=${id}$`));
  }
  async function answer(page, ...ids) {
    for (const id of ids) {
      await isAt(page, id);
      await page.getByLabel(id).fill(`my ${id}`);
      await button(page, 'Next').click();
    }
  }

  test.describe('stepId', () => {
    test.beforeEach(async ({ page }) => {
      await page.goto(home, { waitUntil: 'networkidle' });
      await link(page, 'Order').click();
      await isAt(page, 'one');
    });

    test('follows Back, a reload and Forward', async ({ page }) => {
      await answer(page, 'one', 'two');
      await isAt(page, 'three');
      await page.goBack();
      await isAt(page, 'two');
      await page.reload();
      await expect(page.getByLabel('two')).toHaveValue('my two');
      await page.goForward();
      await isAt(page, 'three');
    });

    test('leaves from the first step with one Back', async ({ page }) => {
      await answer(page, 'one');
      await isAt(page, 'two');
      await page.goBack();
      await isAt(page, 'one');
      await page.goBack();
      await expect(page).toHaveURL(home);
    });

    test('corrects a link to a step that has not been reached', async ({ page }) => {
      await answer(page, 'one');
      await isAt(page, 'two');
      await page.goto(page.url().replace('two', 'three'));
      await isAt(page, 'two');
    });

    test('does not pull back a user who leaves during a load', async ({ page }) => {
      await page.clock.install();
      await answer(page, 'one', 'two');
      await link(page, 'Home').click();
      await expect(link(page, 'Order')).toBeVisible();
      // The load ends meanwhile.
      await page.clock.runFor(1000);
      await expect(page).toHaveURL(home);
      await expect(link(page, 'Order')).toBeVisible();
    });
  });
}
