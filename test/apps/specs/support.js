import { join } from 'node:path';
import { test as base, expect } from 'playwright/test';
import { freePort, startServer } from '../../support/servers.js';

export { expect };
export const folderOf = (app) => join(import.meta.dirname, '..', app);
export const button = (page, name) => page.getByRole('button', { name, exact: true });

/**
 * A `test` whose pages are served by running `script` in the folder of `app`, and which fails on
 * any error or warning in the page.
 */
export function testAgainst(app, script, ...args) {
  return base.extend({
    origin: [
      // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
      async ({}, provide) => {
        const port = await freePort();
        const origin = `http://127.0.0.1:${port}`;
        const command = [script, ...args, '--port', port];
        const stop = await startServer(origin, process.execPath, command, { cwd: folderOf(app) });
        await provide(origin);
        await stop();
      },
      { scope: 'worker', timeout: 60_000 },
    ],
    baseURL: ({ origin }, provide) => provide(origin),
    async page({ page }, provide) {
      const problems = [];
      page.on('pageerror', (error) => problems.push(error.message));
      page.on('console', (message) => {
        const isProblem = ['error', 'warning'].includes(message.type());
        if (isProblem && !message.location().url.endsWith('/favicon.ico'))
          problems.push(message.text());
      });
      await provide(page);
      expect(problems).toEqual([]);
    },
  });
}

const VITE = join(import.meta.dirname, '../../../node_modules/vite/bin/vite.js');

/** A `test` against Vite's `preview` of an app's build, or its `dev` server. */
export const testWithVite = (app, command) =>
  testAgainst(app, VITE, command, '--host', '127.0.0.1');

/** Cancels the README's confirm, and then accepts it. */
export async function tryReadme({ page }) {
  await page.goto('/?page=readme');
  await button(page, 'Delete').click();
  await expect(page.getByRole('alertdialog', { name: 'Delete this file?' })).toHaveCSS(
    'width',
    '448px',
  );
  await button(page, 'Cancel').click();
  await expect(page.locator('dialog')).toHaveCount(0);
  await button(page, 'Delete').click();
  await button(page, 'Confirm').click();
  await expect(page.getByText('Deleted')).toBeVisible();
}
