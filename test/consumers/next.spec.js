import { join } from 'node:path';
import { button, expect, testAgainst } from '../e2e/support/served.js';
import { testStepId } from '../e2e/support/step-id.js';

// A hydration error is reported to the console, which fails any of these tests.
const test = testAgainst(
  join(import.meta.dirname, 'next'),
  'node_modules/next/dist/bin/next',
  'start',
  '-H',
  '127.0.0.1',
);

async function openConfirm(page) {
  await page.goto('/', { waitUntil: 'networkidle' });
  await page.getByRole('link', { name: 'Files' }).click();
  await button(page, 'Delete').click();
  await expect(page.getByRole('alertdialog')).toBeVisible();
}

test('a confirm decides whether a Server Action runs', async ({ page }) => {
  await openConfirm(page);
  await page.keyboard.press('Escape');
  await expect(page.locator('dialog')).toHaveCount(0);
  await button(page, 'Delete').click();
  await button(page, 'Confirm').click();
  await expect(page.getByText('No files')).toBeVisible();
});

test('a navigation dismisses an open dialog', async ({ page }) => {
  await openConfirm(page);
  await page.goBack();
  await expect(page.locator('dialog')).toHaveCount(0);
  await page.getByRole('link', { name: 'Files' }).click();
  await expect(button(page, 'Delete')).toBeVisible();
});

// These pages log on purpose: the redirect's rejection, and the server's status 500.
const lenientTest = test.extend({
  page: async ({ context }, provide) => provide(await context.newPage()),
});

lenientTest(
  'a Server Action that redirects closes the dialog, and gives no answer',
  async ({ page }) => {
    await page.goto('/actions', { waitUntil: 'networkidle' });
    await button(page, 'Delete').click();
    await button(page, 'Confirm').click();
    await expect(page.getByText('No files')).toBeVisible();
    await expect(page.locator('dialog')).toHaveCount(0);
    expect(await page.evaluate(() => sessionStorage.answer)).toBeUndefined();
  },
);

lenientTest("a Server Action's masked error shows as labels.error", async ({ page }) => {
  await page.goto('/actions', { waitUntil: 'networkidle' });
  await button(page, 'Crash').click();
  await button(page, 'Confirm').click();
  await expect(page.locator('dialog [role=alert]')).toHaveText('That did not work.');
});

test('a saved wizard resumes after a reload', async ({ page }) => {
  expect(await (await page.goto('/wizard')).text()).toContain('Loading…');
  await page.getByLabel('Name').fill('one');
  await button(page, 'Next').click();
  await page.getByLabel('City').fill('half');
  await page.reload();
  await expect(page.getByLabel('City')).toHaveValue('half');
  await button(page, 'Back').click();
  await expect(page.getByLabel('Name')).toHaveValue('one');
});

test("the manual's saved wizard renders on the server, and saves to localStorage", async ({
  page,
}) => {
  expect((await page.goto('/saved')).status()).toBe(200);
  await page.getByLabel('Your letter').fill('Dear all');
  expect(await page.evaluate(() => localStorage.application)).toContain('Dear all');
});

/** Opens `path` without its scripts. Returns the function that lets them load, and waits for hydration. */
async function openUnhydrated(page, path) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/_next/**/*.js*', (route) => released.then(() => route.continue()));
  await page.goto(path, { waitUntil: 'commit' });
  await expect(page.getByText('Below the wizard')).toBeVisible();
  return async function hydrate() {
    release();
    await page.waitForFunction(() =>
      Object.keys(document.querySelector('form') ?? {}).some((key) =>
        key.startsWith('__reactProps'),
      ),
    );
  };
}

for (const kind of ['plain', 'hook-form']) {
  test.describe(`a prerendered wizard with ${kind} fields`, () => {
    const path = `/onboarding/${kind}`;

    async function expectToSend(page, answer) {
      await expect(page.getByRole('heading', { name: 'Review' })).toBeVisible();
      await button(page, 'Next').press('Enter');
      await expect(page.locator('output')).toHaveText(JSON.stringify(answer));
    }

    test('has its first step in the HTML, and does not shift the page', async ({
      page,
      request,
    }) => {
      const html = await (await request.get(path)).text();
      expect(html).toContain('About you');
      expect(html).not.toContain('Loading…');
      const hydrate = await openUnhydrated(page, path);
      const measureShift = () =>
        page.evaluate(async () => {
          for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
          const observer = new PerformanceObserver(() => {});
          observer.observe({ type: 'layout-shift', buffered: true });
          return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
        });
      await measureShift();
      await hydrate();
      await page.waitForLoadState('networkidle');
      expect(await measureShift()).toBe(0);
      // The same measurement does notice a shift.
      await page.evaluate(() => (document.querySelector('form').style.paddingTop = '100px'));
      expect(await measureShift()).toBeGreaterThan(0);
    });

    test('keeps what was typed before hydration, and ignores an early Enter', async ({ page }) => {
      const hydrate = await openUnhydrated(page, path);
      await page.getByLabel('City').pressSequentially('Oslo');
      await page.getByLabel('Name').pressSequentially('an');
      await page.keyboard.press('Enter');
      await hydrate();
      await expect.poll(() => page.evaluate((key) => sessionStorage[key], kind)).toContain('Oslo');
      expect(new URL(page.url()).search).toBe('');
      await page.keyboard.type('n');
      await page.keyboard.press('Enter');
      await expectToSend(page, { name: 'ann', city: 'Oslo' });
    });

    test('replaces early typing with a saved draft', async ({ page }) => {
      await page.goto(path, { waitUntil: 'networkidle' });
      await page.getByLabel('Name').fill('saved');
      const hydrate = await openUnhydrated(page, path);
      await page.getByLabel('Name').pressSequentially('early');
      await page.keyboard.press('Enter');
      await hydrate();
      await expect(page.getByLabel('Name')).toHaveValue('saved');
      await button(page, 'Next').click();
      await expectToSend(page, { name: 'saved', city: '' });
    });

    test('resumes at a later step, whatever was typed early', async ({ page }) => {
      await page.goto(path, { waitUntil: 'networkidle' });
      await page.getByLabel('Name').fill('saved');
      await button(page, 'Next').click();
      await expect(button(page, 'Back')).toBeVisible();
      const hydrate = await openUnhydrated(page, path);
      await page.getByLabel('Name').pressSequentially('early');
      await page.keyboard.press('Enter');
      await hydrate();
      await expectToSend(page, { name: 'saved', city: '' });
    });
  });
}

test('a wizard in a layout keeps its answers while the step is in the path', async ({ page }) => {
  expect(await (await page.goto('/signup')).text()).toContain('name="text"');
  await expect(page).toHaveURL(/\/signup\/name$/);
  await page.getByLabel('Name').fill('Ann');
  await button(page, 'Next').click();
  await expect(page).toHaveURL(/\/signup\/city$/);
  await page.getByLabel('City').fill('Oslo');
  await page.goBack();
  await expect(page.getByLabel('Name')).toHaveValue('Ann');
  await page.goForward();
  await expect(page.getByLabel('City')).toHaveValue('Oslo');
  await button(page, 'Next').click();
  await expect(page.getByRole('link', { name: 'Files' })).toBeVisible();
});

testStepId(test, '/');
