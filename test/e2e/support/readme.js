import { button, expect } from './served.js';

/** Cancels the README's confirm, and then accepts it. */
export async function tryReadme({ page }) {
  await page.goto('/?page=readme');
  await button(page, 'Delete').click();
  await expect(page.getByRole('alertdialog', { name: 'Delete this file?' })).toHaveCSS(
    'width',
    '448px',
  );
  await button(page, 'Cancel').click();
  await expect(page.locator('dialog')).toHaveCount(0);
  await button(page, 'Delete').click();
  await button(page, 'Confirm').click();
  await expect(page.getByText('Deleted')).toBeVisible();
}
