import { join } from 'node:path';
import { button, expect, testAgainst } from '../e2e/support/served.js';
import { testStepId } from '../e2e/support/step-id.js';

// A hydration error is reported to the console, which fails any of these tests.
const test = testAgainst(
  join(import.meta.dirname, 'next'),
  'node_modules/next/dist/bin/next',
  'start',
  '-H',
  '127.0.0.1',
);

async function openConfirm(page) {
  await page.goto('/', { waitUntil: 'networkidle' });
  await page.getByRole('link', { name: 'Files' }).click();
  await button(page, 'Delete').click();
  await expect(page.getByRole('alertdialog')).toBeVisible();
}

test('a confirm decides whether a Server Action runs', async ({ page }) => {
  await openConfirm(page);
  await page.keyboard.press('Escape');
  await expect(page.locator('dialog')).toHaveCount(0);
  await button(page, 'Delete').click();
  await button(page, 'Confirm').click();
  await expect(page.getByText('No files')).toBeVisible();
});

test('a navigation dismisses an open dialog', async ({ page }) => {
  await openConfirm(page);
  await page.goBack();
  await expect(page.locator('dialog')).toHaveCount(0);
  await page.getByRole('link', { name: 'Files' }).click();
  await expect(button(page, 'Delete')).toBeVisible();
});

// These pages log on purpose: the redirect's rejection, and the server's status 500.
const lenientTest = test.extend({
  page: async ({ context }, provide) => provide(await context.newPage()),
});

lenientTest(
  'a Server Action that redirects closes the dialog, and gives no answer',
  async ({ page }) => {
    await page.goto('/actions', { waitUntil: 'networkidle' });
    await button(page, 'Delete').click();
    await button(page, 'Confirm').click();
    await expect(page.getByText('No files')).toBeVisible();
    await expect(page.locator('dialog')).toHaveCount(0);
    expect(await page.evaluate(() => sessionStorage.answer)).toBeUndefined();
  },
);

lenientTest("a Server Action's masked error shows as labels.error", async ({ page }) => {
  await page.goto('/actions', { waitUntil: 'networkidle' });
  await button(page, 'Crash').click();
  await button(page, 'Confirm').click();
  await expect(page.locator('dialog [role=alert]')).toHaveText('That did not work.');
});

test('a saved wizard resumes after a reload', async ({ page }) => {
  expect(await (await page.goto('/wizard')).text()).toContain('Loading…');
  await page.getByLabel('Name').fill('one');
  await button(page, 'Next').click();
  await page.getByLabel('City').fill('half');
  await page.reload();
  await expect(page.getByLabel('City')).toHaveValue('half');
  await button(page, 'Back').click();
  await expect(page.getByLabel('Name')).toHaveValue('one');
});

testStepId(test, '/');
