import { button, expect, testWithVite } from './support.js';

const test = testWithVite('preview');

for (const kit of ['shadcn', 'mui']) {
  test.describe(`${kit}'s dialog as components.modal`, () => {
    test.beforeEach(({ page }) => page.goto(`/?page=${kit}-shell`));

    test("holds a wizard with the kit's select", async ({ page }) => {
      await button(page, 'Start').click();
      await expect(page.getByRole('dialog', { name: 'Invite a member' })).toBeVisible();
      await expect(page.getByLabel('Name')).toBeFocused();
      await page.keyboard.press('Enter');
      await expect(page.getByLabel('Name')).toHaveAccessibleDescription('Enter a name.');
      await page.keyboard.type('Typed');
      await page.getByRole('combobox').click();
      await page.getByRole('option', { name: 'Owner' }).click();
      await button(page, 'Next').click();
      await button(page, 'Invite').click();
      await expect(page.locator('output')).toHaveText('{"name":"Typed","role":"Owner"}');
      await expect(button(page, 'Start')).toBeFocused();
    });

    test('ignores the backdrop, and asks before Escape discards the wizard', async ({ page }) => {
      await button(page, 'Start').click();
      await expect(page.getByLabel('Name')).toBeFocused();
      await page.mouse.click(20, 400);
      await page.keyboard.press('Escape');
      const question = page.getByRole('alertdialog', { name: 'Discard?' });
      await expect(question).toHaveAccessibleDescription('It is not saved.');
      await expect(button(question, 'Cancel')).toBeFocused();
      await button(page, 'Confirm').click();
      await expect(page.locator('output')).toHaveText('dismissed');
      await expect(page.locator('[role$=dialog]')).toHaveCount(0);
    });

    test('holds a prompt, whose default is replaced by typing', async ({ page }) => {
      await button(page, 'Rename').click();
      await expect(page.getByRole('textbox', { name: 'Rename' })).toBeFocused();
      await page.keyboard.type('new\n');
      await expect(page.locator('output')).toHaveText('"new"');
      await expect(button(page, 'Rename')).toBeFocused();
    });
  });
}
