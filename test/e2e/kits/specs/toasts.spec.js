import * as ui from './support.js';

const { button, expect, picked, result, test } = ui;
const TOASTERS = ['sonner', 'react-hot-toast', 'react-toastify', 'antd', 'chakra'];

/** The names in the browser's own accessibility tree, which leaves out what is inert. */
async function accessibleNames(page) {
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  return nodes.filter(({ ignored }) => !ignored).map(({ name }) => name?.value);
}

async function showToast(page) {
  await ui.click(button(page, 'Archive'));
  await expect(page.getByText('Undo', { exact: true })).toBeVisible();
  await ui.settled(page);
}

for (const kits of [...TOASTERS, 'base-ui,sonner']) {
  test(`${kits}: a toast is above ours, is read out, and its Undo works`, async ({ page }) => {
    await page.goto(`/?kits=${kits}`);
    await ui.open(page, 'Form');
    await showToast(page);
    expect(await accessibleNames(page)).toContain('Undo');
    const stops = await ui.tabThrough(page, 8);
    expect(stops).toEqual(expect.arrayContaining(['Undo', 'Note']));
    expect(stops.filter((name) => name.startsWith('behind'))).toEqual([]);
    await ui.click(page.getByText('Undo', { exact: true }));
    await expect(picked(page)).toHaveText('undone');
    await ui.click(button(page, 'Save'));
    await expect(result(page)).toHaveText('saved');
  });
}

for (const kits of ['radix,sonner', 'mui,react-hot-toast', 'focus-trap,sonner']) {
  test(`${kits}: a toast works over ours over a modal`, async ({ page }) => {
    await page.goto(`/?kits=${kits}`);
    await ui.open(page, 'Form', true);
    await showToast(page);
    await ui.click(page.getByText('Undo', { exact: true }));
    await expect(picked(page)).toHaveText('undone');
    await expect(page.getByText('Undo', { exact: true })).toBeHidden();
    await ui.click(page.getByLabel('Note'));
    await page.keyboard.type('typed');
    await expect(page.getByLabel('Note')).toHaveValue('typed');
    await ui.click(button(page, 'Save'));
    await ui.closeTheirModal(page, 'Form');
  });
}

test('a payment overlay can be failed by pointer, and passed by keyboard', async ({ page }) => {
  await page.goto('/?kits=cmdk');
  await ui.open(page, 'Pay');
  const bank = page.frameLocator('iframe');
  await ui.click(button(page, 'Confirm'));
  await ui.click(bank.getByText('Verify'));
  await expect(page.getByRole('alert')).toHaveText('Wrong code');
  await expect(page.locator('dialog:modal')).toHaveCount(1);
  await ui.click(button(page, 'Confirm'));
  await expect(bank.getByLabel('Code')).toBeVisible();
  await expect(page.locator('iframe')).toBeFocused();
  await ui.press(page, 'Tab');
  await page.keyboard.type('1234');
  await ui.press(page, 'Enter');
  await expect(result(page)).toHaveText('true');
});
