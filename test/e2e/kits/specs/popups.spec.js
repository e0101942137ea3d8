import * as ui from './support.js';

const { button, expect, ours, picked, result, test } = ui;
const LIST_KEYS = ['ArrowDown', 'ArrowDown', 'Enter'];
const MENU_KEYS = ['Enter', 'ArrowDown', 'Enter'];

/** Each library's popups, with the keys that pick something in them. */
const POPUPS = {
  radix: { select: LIST_KEYS, menu: MENU_KEYS, popover: ['Enter', 'Enter'] },
  mui: { select: LIST_KEYS, menu: MENU_KEYS, combobox: LIST_KEYS },
  antd: { select: LIST_KEYS, date: [...'2030-01-15', 'Enter'] },
  mantine: { select: LIST_KEYS, menu: MENU_KEYS },
  chakra: { select: LIST_KEYS, menu: MENU_KEYS },
  'react-aria': {
    select: LIST_KEYS,
    menu: MENU_KEYS,
    combobox: LIST_KEYS,
    date: ['Enter', 'ArrowRight', 'Enter'],
  },
  'base-ui': { select: LIST_KEYS, menu: MENU_KEYS },
  'headless-ui': { select: LIST_KEYS, menu: MENU_KEYS },
  'react-select': { select: LIST_KEYS },
};

const choiceIn = (popup) => (popup === 'date' ? '15' : 'Banana');
const itemOf = (page, popup, text = choiceIn(popup)) =>
  page
    .locator('body > :not(dialog,#root)')
    .getByText(text, { exact: true })
    .filter({ visible: true })
    .last();

/** Clicks where the control is: some libraries lay their own boxes over their input. */
async function openPopup(page) {
  const area = page.getByTestId('popup');
  const opener = area.locator('[data-opens]');
  const control = (await opener.count()) ? opener : area.locator('[role=combobox],button,input');
  const { x, y, width, height } = await control.first().boundingBox();
  await ui.clickAt(page, x + width / 2, y + height / 2);
  await ui.settled(page);
}

/** React Aria keeps an open list out of sight while it waits for an on-screen keyboard. */
async function expectOnTop(item) {
  function isOnTop(element) {
    const { x, y, width, height } = element.getBoundingClientRect();
    const hit = document.elementFromPoint(x + width / 2, y + height / 2);
    return element.contains(hit) || element.parentElement === hit;
  }
  await expect.poll(() => item.evaluate(isOnTop), { intervals: [100] }).toBe(true);
}

async function pickByPointer(page, popup) {
  await openPopup(page);
  await expectOnTop(itemOf(page, popup));
  await ui.click(itemOf(page, popup));
  await expect(picked(page)).toHaveText(choiceIn(popup));
  await ui.settled(page);
}

async function expectToCloseAlone(page, popup, close) {
  await openPopup(page);
  const item = itemOf(page, popup, popup === 'date' ? '16' : 'Cherry');
  const shown = popup === 'popover' ? itemOf(page, popup) : item;
  await expectOnTop(shown);
  await close();
  await expect(shown).toBeHidden();
  await ui.settled(page);
  await expect(result(page)).toHaveText('');
}

for (const [kit, popups] of Object.entries(POPUPS)) {
  for (const [popup, keys] of Object.entries(popups)) {
    const url = `/?kits=${kit}&popup=${popup}`;

    test(`${kit}: its ${popup} works in ours by pointer, and closes alone`, async ({ page }) => {
      await page.goto(url);
      await ui.open(page, 'Form');
      await pickByPointer(page, popup);
      await expectToCloseAlone(page, popup, () => ui.clickBackdrop(page));
      await expectToCloseAlone(page, popup, () => ui.press(page, 'Escape'));
      // Its field prevents every Escape, also while its list is closed.
      if (kit === 'react-select') await ui.press(page, 'Tab');
      await ui.press(page, 'Escape');
      await expect(result(page)).toHaveText('escape');
      await expect(button(page, 'Form')).toBeFocused();
    });

    test(`${kit}: its ${popup} works in ours by keyboard`, async ({ page }) => {
      await page.goto(url);
      await ui.open(page, 'Form');
      await ui.press(page, 'Tab', ...keys);
      await expect(picked(page)).not.toHaveText('');
      await expect(ours(page).locator(':focus')).toHaveCount(1);
      const stops = await ui.tabThrough(page, 6);
      expect(stops).toContain('Note');
      expect(stops.filter((name) => name.startsWith('behind'))).toEqual([]);
      await ui.click(button(page, 'Save'));
      await expect(result(page)).toHaveText('saved');
    });
  }
}

const OWN_SELECTS = Object.keys(POPUPS).filter((kit) => kit !== 'react-select');
for (const kits of [
  ...OWN_SELECTS,
  'radix,mui',
  'mui,base-ui',
  'focus-trap,radix',
  'chakra,antd',
]) {
  test(`${kits}: a select works in ours over a modal`, async ({ page }) => {
    await page.goto(`/?kits=${kits}&popup=select`);
    await ui.open(page, 'Form', true);
    await pickByPointer(page, 'select');
    await expectToCloseAlone(page, 'select', () => ui.press(page, 'Escape'));
    await ui.click(page.getByLabel('Note'));
    await page.keyboard.type('typed');
    await expect(page.getByLabel('Note')).toHaveValue('typed');
    await ui.press(page, 'Escape');
    await expect(result(page)).toHaveText('escape');
    await ui.closeTheirModal(page, 'Form');
  });
}

for (const kit of ['radix', 'mui', 'antd', 'mantine', 'base-ui']) {
  test(`${kit}: its tooltip shows over ours, and has the first Escape`, async ({ page }) => {
    await page.goto(`/?kits=${kit}&popup=tooltip`);
    await ui.open(page, 'Form');
    await button(page, 'Help').hover();
    await expect(itemOf(page, 'tooltip')).toBeVisible();
    await ui.settled(page);
    await expect(page.locator('dialog:modal')).toHaveCount(0);
    await ui.press(page, 'Escape');
    await expect(result(page)).toHaveText('');
    await ui.press(page, 'Escape');
    await expect(result(page)).toHaveText('escape');
  });
}

test('cmdk: its list, which is always open, takes neither Escape nor the backdrop', async ({
  page,
}) => {
  await page.goto('/?kits=cmdk&popup=palette');
  await ui.open(page, 'Form');
  await ui.press(page, 'Tab', 'ArrowDown', 'Enter');
  await expect(picked(page)).toHaveText('Banana');
  await expect(page.locator('dialog:modal')).toHaveCount(1);
  await ui.press(page, 'Escape');
  await expect(result(page)).toHaveText('escape');
  await ui.open(page, 'Form');
  await ui.clickBackdrop(page);
  await expect(result(page)).toHaveText('backdrop');
});
