import { button, expect, serveApp, strictTest } from './support.js';

const test = strictTest.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
  async server({}, provide) {
    const state = { text: null, fault: undefined, requests: 0, sent: 0 };
    const { origin, stop } = await serveApp(async (name, body, { method }) => {
      if (name === 'send') return { status: state.sent++ ? 200 : 422 };
      state.requests++;
      if (state.fault === 'stall') await new Promise(() => {});
      if (state.fault === 'fail') return { status: 503 };
      if (method !== 'GET') state.text = body || null;
      return { body: state.text };
    });
    state.urlFor = (storage, more = '') => `${origin}/?page=application&storage=${storage}${more}`;
    await provide(state);
    stop();
  },
});

const next = (page) => button(page, 'Next').click();
const notice = (page) => page.locator('.rdu-notice');

/** Fills in both libraries' forms, and leaves their number fields and the file field empty. */
async function reachNote(page, url) {
  await page.goto(url);
  await page.getByLabel('Name').fill('Ann');
  await page.getByLabel('Born').fill('1990-05-01');
  await next(page);
  await page.getByLabel('City').fill('Oslo');
  await page.getByLabel('Start').fill('2030-01-15');
  await next(page);
  await expect(page.getByLabel('Note')).toBeVisible();
}

/** Leaves through "Save and exit", which waits for the storage. */
async function saveAndExit(page) {
  await button(page, 'Save and exit').click();
  await expect(page.locator('output')).toHaveText('abort');
}

for (const storage of ['indexed-db', 'server']) {
  test.describe(`with ${storage}`, () => {
    test('dates, empty numbers and an untouched file field come back as they were', async ({
      page,
      server,
    }) => {
      await reachNote(page, server.urlFor(storage));
      await saveAndExit(page);
      await page.reload();
      await next(page);
      // The step stays in view under the failure, and cannot be used.
      await expect(page.getByRole('alert')).toHaveText('Not sent');
      await expect(page.locator('[inert] input')).toBeVisible();
      await expect(page.getByText('Save and exit')).toBeHidden();
      await button(page, 'Retry').click();
      await expect(page.locator('output')).toHaveText('NaN 1990 0 NaN 2030');
    });

    test('the outline leads back, and after a reload jumps ahead past a step with props', async ({
      page,
      server,
    }) => {
      await reachNote(page, server.urlFor(storage));
      await button(page, 'person').click();
      await expect(page.getByLabel('Born')).toHaveValue('1990-05-01');
      await page.reload();
      await button(page, 'trip').click();
      await expect(page.getByLabel('Start')).toHaveValue('2030-01-15');
      await button(page, 'note').click();
      await expect(page.getByLabel('Note')).toBeVisible();
    });

    test('a half-filled form survives leaving the page at once', async ({ page, server }) => {
      await page.goto(server.urlFor(storage));
      await page.getByLabel('Name').pressSequentially('Annabel Lee');
      await page.goto('about:blank');
      await page.goto(server.urlFor(storage));
      await expect(page.getByLabel('Name')).toHaveValue('Annabel Lee');
    });

    test('a key in an idle tab takes the newer progress over', async ({
      page,
      context,
      server,
    }) => {
      const idle = await context.newPage();
      await idle.goto(server.urlFor(storage));
      await idle.getByLabel('Name').focus();
      await reachNote(page, server.urlFor(storage));
      await page.getByLabel('Note').fill('precious');
      await saveAndExit(page);
      await idle.keyboard.type('x');
      await expect(idle.getByLabel('Note')).toHaveValue('precious');
      await expect(notice(idle)).toContainText('another tab');
      await page.reload();
      await expect(page.getByLabel('Note')).toHaveValue('precious');
    });

    test('a new version takes the drafts over through migrate', async ({ page, server }) => {
      await reachNote(page, server.urlFor(storage));
      await saveAndExit(page);
      await page.goto(server.urlFor(storage, '&version=2'));
      await expect(page.getByLabel('Name')).toHaveValue('Ann');
    });
  });
}

test('typing 30 characters makes a handful of requests', async ({ page, server }) => {
  await page.goto(server.urlFor('server'));
  await page.getByLabel('Name').pressSequentially('x'.repeat(30));
  await expect.poll(() => server.text).toContain('x'.repeat(30));
  expect(server.requests).toBeLessThan(12);
});

test('a failed read offers Retry, and going on without saving leaves the record alone', async ({
  page,
  server,
}) => {
  await reachNote(page, server.urlFor('server'));
  await saveAndExit(page);
  const before = server.text;
  server.fault = 'fail';
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('could not be loaded');
  server.fault = undefined;
  await button(page, 'Continue without saving').click();
  await page.getByLabel('Name').fill('Bea');
  await next(page);
  await expect(notice(page)).toHaveText('Your progress is not saved.');
  expect(server.text).toBe(before);

  server.fault = 'fail';
  await page.reload();
  await expect(button(page, 'Retry')).toBeVisible();
  server.fault = undefined;
  await button(page, 'Retry').click();
  await expect(page.getByLabel('Note')).toBeVisible();
});

for (const fault of ['fail', 'stall']) {
  test(`"Save and exit" stays while the server should ${fault}, and the wizard saves once it recovers`, async ({
    page,
    server,
  }) => {
    await reachNote(page, server.urlFor('server'));
    await expect.poll(() => server.text).toContain('Oslo');
    server.fault = fault;
    await page.getByLabel('Note').fill('precious');
    await button(page, 'Save and exit').click();
    await expect(notice(page)).toContainText(['not saved', 'Press again']);
    server.fault = undefined;
    await expect(notice(page)).toHaveCount(0, { timeout: 20_000 });
    expect(server.text).toContain('precious');
  });
}
