// What a story's play function cannot do: real navigation, and a second tab. The demos are pasted ones.
import { join } from 'node:path';
import { button, expect, testWithBuild } from '../support/served.js';

const test = testWithBuild(join(import.meta.dirname, '.generated/demos'));

test('Back and Forward at the bank still let Approve pay', async ({ page }) => {
  await page.goto('/bank-checkout/index.html');
  await button(page, 'Pay €44').click();
  await expect(button(page, 'Approve')).toBeVisible();
  await page.goBack();
  await expect(page.getByRole('alert')).toContainText('Your bank has not answered yet.');
  await page.goForward();
  await button(page, 'Approve').click();
  await expect(page.getByText('Your payment was received')).toBeVisible();
});

test('two tabs send one permit application', async ({ page, context }) => {
  await page.goto('/permit-application/index.html');
  await button(page, 'Apply').click();
  await page.getByLabel('Full name').fill('Ann');
  await page.keyboard.press('Enter');
  await page.getByLabel('Number plate').fill('EL 123');
  await page.getByLabel('It is electric').check();
  await button(page, 'Next').click();
  await expect(button(page, 'Send')).toBeVisible();

  const other = await context.newPage();
  await other.goto('/permit-application/index.html');
  await button(other, 'Continue').click();
  await expect(button(other, 'Send')).toBeVisible();
  for (const tab of [page, other]) {
    await button(tab, 'Send').press('Enter');
    await expect(tab.locator('dialog')).toHaveCount(0);
    await expect(tab.getByText('Your application for EL 123 was sent.')).toHaveCount(1);
  }
});

for (const kit of ['mui', 'mantine', 'shadcn']) {
  test(`a long address fits a phone in the ${kit} demo`, async ({ page }) => {
    await page.setViewportSize({ width: 320, height: 640 });
    await page.goto(`/${kit}/index.html`);
    await button(page, 'Invite a member').click();
    const email = `${'long'.repeat(15)}@example.com`;
    await page.getByLabel('Email').fill(email);
    await page.keyboard.press('Enter');
    await button(page, 'Invite').click();
    await expect(page.getByRole('dialog')).toHaveCount(0);
    await expect(page.getByText(email)).toBeInViewport({ ratio: 1 });
    await expect(button(page, 'Remove').last()).toBeInViewport({ ratio: 1 });
  });
}
