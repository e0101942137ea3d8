// The same tests run on every look. They know roles and labels, and nothing of any UI kit.
import { translatePage } from '../../support/translate-page.js';
import {
  button,
  dialogOf,
  expect,
  expectAccessible,
  expectAnswer,
  field,
  open,
  pressEscape,
  test,
  visit,
} from './support.js';

test('a confirm has guards, a busy state and an error', async ({ page }) => {
  await open(page, 'Delete');
  await expect(
    page.getByRole('alertdialog', { name: 'Delete this project?' }),
  ).toHaveAccessibleDescription('This cannot be undone.');
  await expect(field(page, 'Type prod to confirm')).toBeFocused();
  await page.keyboard.type('prod');
  await expect(button(page, 'Confirm')).toBeDisabled();
  await page.getByRole('checkbox', { name: 'I understand' }).click();
  await button(page, 'Confirm').click();
  await expect(button(page, 'Confirm')).toHaveAttribute('aria-busy', 'true');
  await expect(button(page, 'Confirm')).toBeFocused();
  await pressEscape(page);
  await page.evaluate(() => window.reply({ message: 'It is locked.' }));
  await expect(page.getByRole('alert')).toHaveText('It is locked.');
  await expectAccessible(page);
  await button(page, 'Confirm').click();
  await page.evaluate(() => window.reply());
  await expectAnswer(page, true, 'Delete');
});

test("the focus goes from a menu item to the main button, and back to the menu's button", async ({
  page,
}) => {
  await open(page, 'Actions');
  await page.getByRole('menuitem').click();
  await expect(button(page, 'Confirm')).toBeFocused();
  await page.mouse.click(10, 500);
  await pressEscape(page);
  await expectAnswer(page, false, 'Actions');
});

test("a prompt's default is replaced by typing, and is validated", async ({ page }) => {
  await open(page, 'Rename');
  await expect(field(page, 'New name')).toBeFocused();
  await page.keyboard.press('Backspace');
  await page.keyboard.press('Enter');
  await expect(field(page, 'New name')).toHaveAccessibleDescription('Enter a name.');
  await expectAccessible(page);
  await page.keyboard.type('new\n');
  await expectAnswer(page, 'new', 'Rename');
});

test('a choice and an alert give their answers', async ({ page }) => {
  await open(page, 'Leave');
  await expect(button(page, 'Save')).toBeFocused();
  await expectAccessible(page);
  await button(page, 'Discard').click();
  await expectAnswer(page, 'discard', 'Leave');
  await button(page, 'Export').click();
  await button(page, 'OK').click();
  await expectAnswer(page, undefined, 'Export');
});

test("a form dialog validates, shows the server's errors, and gives typed values", async ({
  page,
}) => {
  await open(page, 'Edit');
  await expect(field(page, 'Name')).toBeFocused();
  await button(page, 'Save').click();
  await expect(field(page, 'Name')).toBeFocused();
  await expect(field(page, 'Name')).toHaveAccessibleDescription('As on their ID Enter a name.');
  await expect(dialogOf(page).getByRole('link')).toHaveText([
    'Name Enter a name.',
    'City Enter a city.',
  ]);
  await expectAccessible(page);
  await page.keyboard.type('Ann');
  await expect(page.getByText('Enter a name.')).toHaveCount(0);
  await field(page, 'City').fill('Olso');
  await field(page, 'Seats').fill('3');
  await field(page, 'Role').selectOption('Owner');
  await page.getByRole('checkbox').click();
  await button(page, 'Save').click();
  await page.evaluate(() => window.reply({ fieldErrors: { 'address.city': 'Unknown city.' } }));
  await expect(field(page, 'City')).toBeFocused();
  await expect(field(page, 'City')).toHaveAccessibleDescription('Unknown city.');
  await field(page, 'City').fill('Oslo');
  await button(page, 'Save').click();
  await page.evaluate(() => window.reply());
  await expectAnswer(
    page,
    { name: 'Ann', address: { city: 'Oslo' }, seats: 3, role: 'owner', isAdmin: true },
    'Edit',
  );
});

for (const place of ['a modal', 'the page']) {
  test(`a wizard in ${place} goes back, and shows the server's objection`, async ({ page }) => {
    if (place === 'the page') await visit(page, '&in-page');
    else {
      await open(page, 'Start');
      await expect(field(page, 'Email')).toBeFocused();
    }
    await field(page, 'Email').fill('taken');
    await page.getByRole('radio', { name: 'Pro' }).click();
    await page.getByRole('checkbox').click();
    await button(page, 'Next').click();
    await expect(field(page, 'Note')).toBeFocused();
    await page.keyboard.type('fail');
    if (place === 'a modal') await expectAccessible(page);
    await button(page, 'Back').click();
    await expect(page.getByRole('radio', { name: 'Pro' })).toBeChecked();
    await expect(page.getByRole('checkbox')).not.toBeChecked();
    await button(page, 'Next').click();
    await expect(field(page, 'Note')).toHaveValue('fail');
    await button(page, 'Send').click();
    await expect(field(page, 'Email')).toHaveAccessibleDescription('That address is in use.');
    await expect(field(page, 'Email')).toBeFocused();
    await field(page, 'Email').fill('free');
    await page.keyboard.press('Enter');
    await button(page, 'Send').press('Enter');
    await expect(page.getByRole('alert')).toHaveText('The server is down.');
    await button(page, 'Back').click();
    await field(page, 'Note').fill('Hello');
    await button(page, 'Send').press('Enter');
    await expectAnswer(
      page,
      { email: 'free', plan: 'pro', hasNews: false, note: 'Hello' },
      place === 'a modal' && 'Start',
    );
  });
}

test('Escape closes only the question above a wizard', async ({ page }) => {
  await open(page, 'Start');
  await expect(field(page, 'Email')).toBeFocused();
  await pressEscape(page);
  await expect(button(page, 'Confirm')).toBeFocused();
  await pressEscape(page);
  await expect(dialogOf(page)).toHaveCount(1);
  await expect(field(page, 'Email')).toBeFocused();
});

test('a translated wizard goes forwards and backwards', async ({ page }) => {
  await open(page, 'Start');
  await page.getByRole('radio', { name: 'Pro' }).click();
  await field(page, 'Email').fill('free');
  for (const [name, nextField] of [
    ['Next', 'Note'],
    ['Back', 'Email'],
    ['Next', 'Note'],
  ]) {
    await page.evaluate(translatePage);
    await button(page, name).click();
    await expect(field(page, nextField)).toBeFocused();
  }
});

test('a translated confirm becomes busy, fails and succeeds', async ({ page }) => {
  await open(page, 'Delete');
  await field(page, 'Type prod to confirm').fill('prod');
  await page.getByRole('checkbox', { name: 'I understand' }).click();
  for (const failure of [{ message: 'It is locked.' }, undefined]) {
    await page.evaluate(translatePage);
    await button(page, 'Confirm').click();
    await expect(button(page, 'Confirm')).toHaveAttribute('aria-busy', 'true');
    await page.evaluate((it) => window.reply(it), failure);
    if (failure) await expect(page.getByRole('alert')).toHaveText(failure.message);
  }
  await expectAnswer(page, true, 'Delete');
});
