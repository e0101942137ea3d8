import { expect, testWithBuild } from '../support/served.js';
import { startOrca } from './orca.js';

const test = testWithBuild(import.meta.dirname).extend({
  orca: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
    async ({}, provide) => {
      const orca = await startOrca();
      await provide(orca);
      orca.stop();
    },
    { scope: 'worker', auto: true, timeout: 90_000 },
  ],
});

async function start(page, orca, scenario) {
  await page.goto(`/?${scenario}`);
  await page.bringToFront();
  await orca.idle();
  await page.getByRole('button', { name: 'Start' }).focus();
  await orca.press('Return');
  await expect(page.locator('dialog')).toBeVisible();
}

test('opening a confirm speaks its title, its description and the focused button', async ({
  page,
  orca,
}) => {
  await start(page, orca, 'confirm');
  await orca.says(/Delete this file\?.*This cannot be undone.*Confirm/);
});

test('a running action and its failure are spoken', async ({ page, orca }) => {
  await start(page, orca, 'action');
  await orca.press('Return');
  await orca.says(/Loading/);
  await page.evaluate(() => window.failAction(new Error('The file is locked.')));
  await orca.says(/The file is locked/);
});

test("a wizard's next step is spoken with its title and position", async ({ page, orca }) => {
  await start(page, orca, 'wizard');
  await orca.press('Return');
  await orca.says(/Step 2 of 3: Delivery/);
});

test('while a toast shows, Enter on a button of the page does not confirm', async ({
  page,
  orca,
}) => {
  await start(page, orca, 'confirm');
  await page.evaluate(() => {
    const toast = '<p role="status" style="position: fixed; right: 0; bottom: 0">File saved</p>';
    document.body.insertAdjacentHTML('beforeend', toast);
  });
  await expect(page.locator('dialog:modal')).toHaveCount(0);
  // Reading upwards, Orca's cursor leaves the dialog and focuses the page's Download button.
  await page.getByText('Download').evaluate((button) => {
    window.addEventListener(
      'focus',
      ({ target }) => (button.dataset.reached ||= target === button ? 'yes' : ''),
      true,
    );
  });
  const reached = page.locator('[data-reached=yes]');
  for (let lines = 0; lines < 6 && !(await reached.count()); lines++) {
    await orca.press('Up');
    await orca.idle();
  }
  await expect(reached).toHaveCount(1);
  await orca.says(/Download/);
  await expect(page.getByRole('heading')).toBeFocused();
  await orca.press('Return');
  await orca.idle();
  await expect(page.getByTestId('answer')).toHaveText('none');
  await expect(page.locator('dialog')).toBeVisible();
});
