import { button, expect, testWithVite } from './support.js';

const test = testWithVite('preview');

test.describe('TanStack Table with inline columns', () => {
  test.beforeEach(async ({ page }) => {
    await page.route('/api/user', (route) =>
      route.fulfill({ status: 409, json: { message: 'Ann owns a project.' } }),
    );
    await page.goto('/?page=table');
  });

  test('a refetch leaves the open dialog and what was typed', async ({ page }) => {
    await button(page, 'Rename').click();
    await page.getByRole('textbox').fill('Bea');
    await page.evaluate(() => window.refetch());
    await expect(page.getByText('Ann, refetched')).toBeVisible();
    await button(page, 'OK').click();
    await expect(page.getByText('Bea', { exact: true })).toBeVisible();
  });

  test('a row that was deleted optimistically can still show an alert', async ({ page }) => {
    await button(page, 'Delete').click();
    await expect(page.getByRole('alertdialog', { name: 'Could not delete' })).toBeVisible();
  });

  test("formatError shows the server's message for an axios error", async ({ page }) => {
    await button(page, 'Archive').click();
    await button(page, 'Confirm').click();
    await expect(page.getByRole('alert')).toHaveText('Ann owns a project.');
  });
});

for (const router of ['react-router', 'tanstack-router']) {
  test(`${router}: Back to another user dismisses the question about this one`, async ({
    page,
  }) => {
    await page.goto(`/?page=${router}-users#/users/1`);
    await page.getByRole('link', { name: 'Second user' }).click();
    await expect(page.getByRole('heading')).toHaveText('User 2');
    await button(page, 'Delete').click();
    await expect(page.getByRole('alertdialog')).toBeVisible();
    await page.goBack();
    await expect(page).toHaveTitle('User 2: dismissed');
    await expect(page.locator('dialog')).toHaveCount(0);
    await button(page, 'Delete').click();
    await button(page, 'Confirm').click();
    await expect(page).toHaveTitle('User 1: resolved');
  });
}

test("with two providers, a first loader can ask, and a dialog can use the router's links", async ({
  page,
}) => {
  await page.goto('/?page=react-router-users#/draft');
  await button(page, 'Confirm').click();
  await button(page, 'Help').click();
  await page.getByRole('link', { name: 'Next user' }).click();
  await expect(page.locator('h1')).toHaveText('User 3');
});
