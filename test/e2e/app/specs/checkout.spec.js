import { chromiumOptions } from '../../../support/browsers/launch.js';
import { startShop } from './shop.js';
import { button, expect, strictTest } from './support.js';

const CARD = '4000 0566 5566 5556';

const test = strictTest.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
  async shop({}, provide) {
    const shop = await startShop();
    await provide(shop);
    shop.stop();
  },
});

async function submit(page, label, text) {
  await page.getByLabel(label).fill(text);
  await button(page, 'Next').click();
}

async function reachBank(page, shop) {
  await page.goto(shop.url);
  await submit(page, 'Email', 'a@example.com');
  await submit(page, 'Code sent to', '123456');
  await submit(page, 'Card for 10', CARD);
  await expect(page.getByRole('link', { name: 'paid' })).toBeVisible();
}

const answerAtBank = (page, result) => page.getByRole('link', { name: result }).click();

async function expectOneOrder(page, shop) {
  await expect(page.getByRole('heading')).toHaveText('Order 1');
  expect([shop.orders, shop.payments.filter((status) => status === 'paid').length]).toEqual([1, 1]);
}

async function expectToPayAgain(page, shop) {
  await expect(page.getByRole('alert')).toHaveText('The payment was not made.');
  expect(await page.evaluate(() => sessionStorage.checkout)).not.toContain(CARD);
  await submit(page, 'Card for 10', CARD);
  await answerAtBank(page, 'paid');
  await expectOneOrder(page, shop);
}

test('a payment that is made gives one order', async ({ page, shop }) => {
  await reachBank(page, shop);
  await answerAtBank(page, 'paid');
  await expectOneOrder(page, shop);
});

test('the email can be changed after its code was sent', async ({ page, shop }) => {
  await page.goto(shop.url);
  await submit(page, 'Email', 'typo@example.com');
  await button(page, 'Change email').click();
  await submit(page, 'Email', 'a@example.com');
  await expect(page.getByLabel('Code sent to a@example.com')).toBeVisible();
  await page.reload();
  await expect(page.getByLabel('Code sent to a@example.com')).toBeVisible();
  expect(shop.codes).toEqual(['typo@example.com', 'a@example.com']);
});

test('a declined payment leads back to the card', async ({ page, shop }) => {
  await reachBank(page, shop);
  await answerAtBank(page, 'declined');
  await expectToPayAgain(page, shop);
});

test('a pending payment waits for Retry, with no Back', async ({ page, shop }) => {
  await reachBank(page, shop);
  await answerAtBank(page, 'pending');
  await expect(page.getByRole('alert')).toHaveText('Your bank has not answered yet.');
  await expect(page.getByRole('button')).toHaveText(['Cancel', 'Retry']);
  shop.payments[0] = 'paid';
  await button(page, 'Retry').click();
  await expectOneOrder(page, shop);
});

test("the browser's Back leads to the card, after a page load", async ({ page, shop }) => {
  await reachBank(page, shop);
  await page.goBack();
  await expectToPayAgain(page, shop);
  expect(shop.restoredPages).toBe(0);
});

test("the browser's Back leads to the card, from the back-forward cache", async ({
  playwright,
  shop,
}) => {
  const options = await chromiumOptions();
  const browser = await playwright.chromium.launch({
    ...options,
    ignoreDefaultArgs: ['--disable-back-forward-cache'],
  });
  const page = await browser.newPage();
  await reachBank(page, shop);
  const session = await page.context().newCDPSession(page);
  await page.evaluate(() => history.back());
  await expect.poll(() => shop.restoredPages).toBe(1);
  // Playwright's locators do not work in a restored page, so it is read and operated directly.
  const read = async (expression) =>
    (await session.send('Runtime.evaluate', { expression })).result.value;
  await expect
    .poll(() => read('document.querySelector("[role=alert]")?.textContent'))
    .toBe('The payment was not made.');
  await page.keyboard.press('Enter');
  await expect.poll(() => shop.payments).toEqual(['open', 'open']);
  await browser.close();
});

for (const request of ['cart', 'code', 'payment', 'status', 'order']) {
  for (const recovery of ['a press', 'a reload']) {
    test(`a lost reply to "${request}" and ${recovery} still give one order`, async ({
      page,
      shop,
    }) => {
      shop.losesReplyOf = request;
      async function recoverAfter(name, label, text) {
        if (name !== request) return;
        await expect(page.getByRole('alert')).toBeVisible();
        if (name === 'order') await expect(page.getByText('may have gone through')).toBeVisible();
        if (recovery === 'a reload') await page.reload();
        if (label) await submit(page, label, text);
        // A reload runs a failed load again by itself.
        else if (recovery === 'a press' || name === 'order') await button(page, 'Retry').click();
      }
      await page.goto(shop.url);
      await recoverAfter('cart');
      for (const [name, label, text] of [
        ['code', 'Email', 'a@example.com'],
        ['', 'Code sent to', '123456'],
        ['payment', 'Card for 10', CARD],
      ]) {
        await submit(page, label, text);
        await recoverAfter(name, label, text);
      }
      await answerAtBank(page, 'paid');
      await recoverAfter('status');
      await recoverAfter('order');
      await expectOneOrder(page, shop);
    });
  }
}
