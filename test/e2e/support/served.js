import { join } from 'node:path';
import { test as base, expect } from 'playwright/test';
import { serveBuild } from './app-server.js';
import { freePort, startServer } from '../../support/servers.js';

export { expect };
export const button = (page, name) => page.getByRole('button', { name, exact: true });

/** A `test` that fails on any error or warning in the page. */
export const strictTest = base.extend({
  async page({ page }, provide) {
    const problems = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => {
      const isProblem = ['error', 'warning'].includes(message.type());
      // The browser logs every failed request, also one that a test has made fail on purpose.
      const isRequest = message.text().startsWith('Failed to load resource');
      const isExpected = isRequest && /\/favicon\.ico$|\/api\//.test(message.location().url);
      if (isProblem && !isExpected) problems.push(message.text());
    });
    await provide(page);
    expect(problems).toEqual([]);
  },
});

/** A `strictTest` whose pages come from the server that `start` starts, once for each worker. */
function testWithServer(start) {
  return strictTest.extend({
    origin: [
      // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
      async ({}, provide, { project }) => {
        const { origin, stop } = await start(project);
        await provide(origin);
        await stop();
      },
      { scope: 'worker', timeout: 60_000 },
    ],
    baseURL: ({ origin }, provide) => provide(origin),
  });
}

/** A `test` against the files in the `dist` folder of `app`, or else of the project's app. */
export const testWithBuild = (app) =>
  testWithServer(({ metadata }) => serveBuild(app ?? metadata.app));

/** A `test` whose pages are served by running `script` in the folder `cwd`. */
export function testAgainst(cwd, script, ...args) {
  return testWithServer(async () => {
    const port = await freePort();
    const origin = `http://127.0.0.1:${port}`;
    const command = [script, ...args, '--port', port];
    return { origin, stop: await startServer(origin, process.execPath, command, { cwd }) };
  });
}

const VITE = join(import.meta.dirname, '../../../node_modules/vite/bin/vite.js');

/** A `test` against Vite's `preview` of an app's build, or its `dev` server. */
export const testWithVite = (cwd, command) =>
  testAgainst(cwd, VITE, command, '--host', '127.0.0.1');
