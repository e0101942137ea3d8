import * as ui from './support.js';

const { button, expect, ours, result, test, theirs } = ui;
const WITH_MENUS = [
  'radix',
  'mui',
  'antd',
  'mantine',
  'chakra',
  'react-aria',
  'base-ui',
  'headless-ui',
];

for (const kit of [...WITH_MENUS, 'focus-trap']) {
  test(`${kit}: ours over its modal can be clicked, typed in and tabbed through`, async ({
    page,
  }) => {
    await page.goto(`/?kits=${kit}`);
    await ui.open(page, 'Ask', true);
    await ui.click(ours(page).getByRole('heading'));
    await ui.click(ours(page).getByRole('textbox'));
    await page.keyboard.type('yes');
    expect(await ui.tabThrough(page, 2)).toEqual(['Cancel', 'Confirm']);
    expect(await ui.tabThrough(page, 1, 'Shift+Tab')).toEqual(['Cancel']);
    await ui.click(button(page, 'Confirm'));
    await expect(result(page)).toHaveText('true');
    await ui.closeTheirModal(page, 'Ask');
  });

  test(`${kit}: Escape and the backdrop close ours and not its modal`, async ({ page }) => {
    await page.goto(`/?kits=${kit}`);
    await ui.open(page, 'Form', true);
    await ui.press(page, 'Escape');
    await expect(result(page)).toHaveText('escape');
    await expect(theirs(page)).toBeVisible();
    await ui.open(page, 'Form', true);
    await ui.clickBackdrop(page);
    await expect(result(page)).toHaveText('backdrop');
    await ui.closeTheirModal(page, 'Form');
  });

  test(`${kit}: a payment overlay works over ours over its modal`, async ({ page }) => {
    await page.goto(`/?kits=${kit}`);
    await ui.open(page, 'Pay', true);
    await ui.click(button(page, 'Confirm'));
    const bank = page.frameLocator('iframe');
    await ui.click(bank.getByLabel('Code'));
    await page.keyboard.type('1234');
    await ui.click(bank.getByText('Verify'));
    await expect(result(page)).toHaveText('true');
    await ui.closeTheirModal(page, 'Pay');
  });
}

for (const kit of WITH_MENUS) {
  test(`${kit}: ours opens from its menu, and returns the focus to its button`, async ({
    page,
  }) => {
    await page.goto(`/?kits=${kit}`);
    await ui.click(button(page, 'Actions'));
    await ui.settled(page);
    await ui.click(page.getByRole('menuitem', { name: 'Banana' }));
    await ui.settled(page);
    await expect(ours(page).getByRole('textbox')).toBeFocused();
    await expect(page.locator('dialog:modal')).toHaveCount(1);
    await page.keyboard.type('yes');
    await ui.press(page, 'Enter');
    await expect(result(page)).toHaveText('true');
    await expect(button(page, 'Actions')).toBeFocused();
  });
}
