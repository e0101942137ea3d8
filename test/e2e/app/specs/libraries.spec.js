import { button, expect, testWithVite } from './support.js';

const test = testWithVite('preview');

for (const library of ['Radix', 'MUI']) {
  test.describe(library, () => {
    test('is the confirm view, with onConfirm and an exit animation', async ({ page }) => {
      await page.goto(`/?page=views&${library}`);
      await button(page, 'Publish').click();
      await button(page, 'Confirm').click();
      await expect(page.getByRole('alert')).toHaveText('Offline');
      // The clock stops short of the one-second limit, so only the library's report can end the exit.
      await page.clock.install();
      await page.clock.pauseAt(Date.now() + 60_000);
      await button(page, 'Confirm').click();
      await expect(page.locator('output')).toHaveText('');
      for (let ms = 0; ms < 900; ms += 100)
        await Promise.all([page.clock.runFor(100), page.waitForTimeout(100)]);
      await expect(page.locator('output')).toHaveText('true, animated out');
      await expect(button(page, 'Publish')).toBeFocused();
    });

    test('is the confirm view, with requireText', async ({ page }) => {
      await page.goto(`/?page=views&${library}`);
      await button(page, 'Drop').click();
      await expect(button(page, 'Confirm')).toBeDisabled();
      await page.getByLabel('Type prod').fill('prod');
      await button(page, 'Confirm').click();
      await expect(page.locator('output')).toHaveText('true');
    });

    test('is the confirm view over our wizard', async ({ page }) => {
      await page.goto(`/?page=views&${library}`);
      await button(page, 'Set up').click();
      await page.keyboard.press('Escape');
      await expect(button(page, 'Confirm')).toBeVisible();
      await page.keyboard.press('Escape');
      await expect(page.getByText('Discard?')).toHaveCount(0);
      await button(page, 'Cancel').click();
      await button(page, 'Confirm').click();
      await expect(page.getByRole('status')).toHaveText('undefined');
      await expect(page.locator('dialog, [role$=dialog]')).toHaveCount(0);
      await button(page, 'Publish').click();
      await expect(page.getByText('Publish?')).toBeVisible();
    });

    test('opens our modal from a menu', async ({ page }) => {
      await page.goto(`/?page=layers&${library}`);
      await button(page, 'Actions').click();
      await page.getByRole('menuitem').click();
      await expect(page.locator('[role=menu]')).toHaveCount(0);
      await expect(button(page, 'Confirm')).toBeFocused();
      await button(page, 'Confirm').click();
      await expect(page.getByRole('status')).toHaveText('Deleted');
      await expect(button(page, 'Actions')).toBeFocused();
      await button(page, 'Settings').click();
      await expect(page.getByText('Their modal')).toBeVisible();
    });

    for (const opener of ['Through the provider', 'As a child']) {
      test(`has our modal over its own, with its select inside: ${opener}`, async ({ page }) => {
        await page.goto(`/?page=layers&${library}`);
        await button(page, 'Settings').click();
        await button(page, opener).click();
        const ours = page.getByRole('dialog', { name: 'Invite' });

        await ours.getByLabel('Name').click();
        await page.keyboard.type('typed');
        await expect(ours.getByLabel('Name')).toHaveValue('typed');
        await page.getByTestId('terms').hover();
        await page.mouse.wheel(0, 100);
        await expect(page.getByTestId('terms')).toHaveJSProperty('scrollTop', 100);

        await ours.getByRole('combobox').click();
        await page.getByRole('option', { name: 'Owner' }).click();
        await expect(ours.getByRole('combobox')).toHaveText('Owner');
        await ours.getByRole('combobox').click();
        await expect(page.getByRole('option', { name: 'Owner' })).toBeFocused();
        await page.keyboard.press('Escape');
        await expect(page.locator('[role=listbox]')).toHaveCount(0);
        await expect(ours).toBeVisible();

        await page.keyboard.press('Escape');
        await expect(page.locator('dialog')).toHaveCount(0);
        await expect(button(page, opener)).toBeFocused();
        await page.keyboard.press('Escape');
        await expect(page.getByText('Their modal')).toHaveCount(0);
      });
    }
  });
}
