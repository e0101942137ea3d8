import { testStepId } from './step-id.js';
import { button, expect, testAgainst } from './support.js';

// A hydration error is reported to the console, which fails any of these tests.
const test = testAgainst('next', 'node_modules/next/dist/bin/next', 'start', '-H', '127.0.0.1');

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
