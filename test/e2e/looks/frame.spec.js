// What the frame does is the same in every look. These tests use real keys and a real pointer.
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

const answers = (page) => page.evaluate(() => window.answers ?? []);
const widthOf = async (page) => (await dialogOf(page).boundingBox()).width;

async function waitUntilStill(page) {
  await expect(dialogOf(page).last()).toBeVisible();
  await page.evaluate(() => new Promise((done) => requestIdleCallback(done, { timeout: 1000 })));
  await page.waitForFunction(() =>
    document.getAnimations().every((it) => it.playState !== 'running'),
  );
}

/** Whether a click in the middle of the element would hit it. */
const isUncovered = (locator) =>
  locator.evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  });

async function repeatKey(page, key, times) {
  for (let count = 0; count < times; count++) await page.keyboard.down(key);
}

test('a held Enter opens a confirm, and does not answer it', async ({ page }) => {
  await visit(page);
  await button(page, 'Publish').focus();
  await repeatKey(page, 'Enter', 3);
  await expect(button(page, 'Confirm')).toBeFocused();
  await repeatKey(page, 'Enter', 8);
  await page.keyboard.up('Enter');
  await pressEscape(page);
  await expectAnswer(page, false, 'Publish');
  expect(await answers(page)).toEqual([false]);
});

test('a held Enter answers a confirm, and does not open it again', async ({ page }) => {
  await open(page, 'Publish');
  await expect(button(page, 'Confirm')).toBeFocused();
  await expect(async () => {
    await repeatKey(page, 'Enter', 2);
    await expect(button(page, 'Publish')).toBeFocused({ timeout: 30 });
  }).toPass({ intervals: [0] });
  await repeatKey(page, 'Enter', 8);
  await page.keyboard.up('Enter');
  await expectAnswer(page, true, 'Publish');
  expect(await answers(page)).toEqual([true]);
});

for (const [name, target] of [
  ['Publish', 'Confirm'],
  ['Rename', 'the backdrop'],
]) {
  test(`a double click on the opener does not reach ${target}`, async ({ page }) => {
    await open(page, name);
    await waitUntilStill(page);
    const box = target === 'Confirm' ? await button(page, target).boundingBox() : { x: 5, y: 5 };
    await visit(page);
    await button(page, name).evaluate(
      (it) => (it.style.cssText = 'position: fixed; inset: 0; z-index: 1; width: 100%'),
    );
    await page.mouse.move(box.x + 15, box.y + 15);
    for (const clickCount of [1, 2]) {
      await page.mouse.down({ clickCount });
      await page.mouse.up({ clickCount });
      await expect(button(page, 'Cancel')).toBeVisible();
    }
    await waitUntilStill(page);
    expect(await answers(page)).toEqual([]);
    await button(page, 'Cancel').click();
    await expect.poll(() => answers(page)).toHaveLength(1);
  });
}

test('Escape closes a form, and the backdrop closes only a prompt', async ({ page }) => {
  await open(page, 'Survey');
  await waitUntilStill(page);
  await page.mouse.click(10, 500);
  await field(page, 'Question 1').fill('Still here');
  await pressEscape(page);
  await expectAnswer(page, undefined, 'Survey');
  await button(page, 'Rename').click();
  await waitUntilStill(page);
  await page.mouse.click(10, 500);
  await expectAnswer(page, null, 'Rename');
});

test('a control keeps Escape with preventDefault', async ({ page }) => {
  test.skip(
    test.info().project.name.includes('shadcn'),
    'Radix and Base UI handle Escape by their own rules.',
  );
  await open(page, 'Editor');
  await expect(field(page, 'Cell')).toBeFocused();
  await pressEscape(page);
  await field(page, 'Cell').fill('');
  expect(await answers(page)).toEqual([]);
  await pressEscape(page);
  await expectAnswer(page, undefined, 'Editor');
});

test("an app's own dialog starts at its first field, and shows progress", async ({ page }) => {
  await open(page, 'Shortcuts');
  await expect(field(page, 'Search')).toBeFocused();
  await expect(page.getByRole('dialog', { name: 'Shortcuts' })).toHaveCount(1);
  await button(page, 'Done').click();
  const bar = page.getByRole('progressbar', { name: 'Progress' });
  await expect(bar).toBeVisible();
  expect(await bar.evaluate((it) => Number(it.ariaValueNow ?? it.value * 100))).toBe(40);
  await expectAccessible(page);
  await page.evaluate(() => window.reply());
  await expectAnswer(page, true, 'Shortcuts');
});

test('the close button acts as Cancel does, and does nothing during a write', async ({ page }) => {
  await open(page, 'Shortcuts');
  await button(page, 'Close').click();
  await expectAnswer(page, undefined, 'Shortcuts');
  await button(page, 'Shortcuts').click();
  await button(page, 'Done').click();
  await expect(button(page, 'Close')).toHaveAttribute('aria-disabled', 'true');
  await button(page, 'Close').click({ force: true });
  await page.evaluate(() => window.reply());
  await expectAnswer(page, true, 'Shortcuts');
});

test('each size is wider than the last, and the last fills the window', async ({ page }) => {
  const widths = [];
  for (const size of ['small', 'medium', 'large', 'full']) {
    await visit(page, `&size=${size}`);
    await button(page, 'Shortcuts').click();
    await waitUntilStill(page);
    widths.push(await widthOf(page));
  }
  expect(widths).toEqual([...new Set(widths)].sort((a, b) => a - b));
  expect(await dialogOf(page).boundingBox()).toMatchObject(page.viewportSize());
});

test('beforeDismiss asks only about a form that has changed', async ({ page }) => {
  await open(page, 'Profile');
  await expect(field(page, 'Name')).toBeFocused();
  await pressEscape(page);
  await expectAnswer(page, undefined, 'Profile');
  await button(page, 'Profile').click();
  await field(page, 'Name').pressSequentially('x');
  await pressEscape(page);
  await expect(button(page, 'Confirm')).toBeFocused();
  await pressEscape(page);
  await expect(dialogOf(page)).toHaveCount(1);
  await expect(field(page, 'Name')).toBeFocused();
  await expect(field(page, 'Name')).toHaveValue(/x/);
  await button(page, 'Cancel').click();
  await button(page, 'Confirm').click();
  await expect(dialogOf(page)).toHaveCount(0);
  await expect(button(page, 'Profile')).toBeFocused();
});

test('a checkbox keeps its attributes', async ({ page }) => {
  await open(page, 'Profile');
  await expect(page.getByRole('checkbox', { name: 'I agree' })).toHaveAccessibleDescription(
    'To the terms',
  );
  await expect(page.locator('input[name=agrees]')).toHaveAttribute('required');
});

test('the buttons of a long form stay in view, and cover no focused field', async ({ page }) => {
  await open(page, 'Survey');
  await expect(field(page, 'Question 1')).toBeFocused();
  await waitUntilStill(page);
  for (let number = 2; number <= 14; number++) {
    await page.keyboard.press('Tab');
    await expect.poll(() => isUncovered(field(page, `Question ${number}`))).toBe(true);
    expect(await isUncovered(button(page, 'OK'))).toBe(true);
  }
  await page.keyboard.press('Enter');
  await expect(page.getByRole('progressbar', { name: 'Progress' })).toBeInViewport();
});

test('the title and the buttons are in view with a long description', async ({ page }) => {
  await open(page, 'Terms');
  await waitUntilStill(page);
  await expect(page.getByRole('heading', { name: 'Accept the terms?' })).toBeInViewport();
  expect(await isUncovered(button(page, 'Confirm'))).toBe(true);
});

test('a long word wraps at 320 px', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 640 });
  await open(page, 'Word');
  await waitUntilStill(page);
  const overflows = (dialog) =>
    [dialog, ...dialog.querySelectorAll('div,h2')].filter((it) => it.scrollWidth > 320).length;
  expect(await dialogOf(page).evaluate(overflows)).toBe(0);
  expect(await widthOf(page)).toBeLessThanOrEqual(320);
});
