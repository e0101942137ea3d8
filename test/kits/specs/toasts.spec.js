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
  await button(page, 'Archive').click();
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
    await page.getByText('Undo', { exact: true }).click();
    await expect(picked(page)).toHaveText('undone');
    await button(page, 'Save').click();
    await expect(result(page)).toHaveText('saved');
  });
}

for (const kits of ['radix,sonner', 'mui,react-hot-toast', 'focus-trap,sonner']) {
  test(`${kits}: a toast works over ours over a modal`, async ({ page }) => {
    await page.goto(`/?kits=${kits}`);
    await ui.open(page, 'Form', true);
    await showToast(page);
    await page.getByText('Undo', { exact: true }).click();
    await expect(picked(page)).toHaveText('undone');
    await expect(page.getByText('Undo', { exact: true })).toBeHidden();
    await page.getByLabel('Note').click();
    await page.keyboard.type('typed');
    await expect(page.getByLabel('Note')).toHaveValue('typed');
    await button(page, 'Save').click();
    await ui.closeHost(page, 'Form');
  });
}

test('a payment overlay can be failed by pointer, and passed by keyboard', async ({ page }) => {
  await page.goto('/?kits=cmdk');
  await ui.open(page, 'Pay');
  const bank = page.frameLocator('iframe');
  await button(page, 'Confirm').click();
  await bank.getByText('Verify').click();
  await expect(page.getByRole('alert')).toHaveText('Wrong code');
  await button(page, 'Confirm').click();
  await expect(bank.getByLabel('Code')).toBeVisible();
  await ui.press(page, 'Tab', 'Tab');
  await page.keyboard.type('1234');
  await ui.press(page, 'Enter');
  await expect(result(page)).toHaveText('true');
});
