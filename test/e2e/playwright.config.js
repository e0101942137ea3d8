import { join } from 'node:path';
import { chromiumOptions } from '../support/browsers/launch.js';

const launchOptions = await chromiumOptions();
const KITS = ['mui', 'mantine'];

/** `app` is the folder whose build has the look, from this one. */
const look = (name, query, { app = 'looks/.generated/base-ui', ...options } = {}) => ({
  name,
  testDir: 'looks',
  testIgnore: 'demos.spec.js',
  fullyParallel: true,
  metadata: { query, app: join(import.meta.dirname, app) },
  ...options,
});
const kits = (name, options) => ({
  name: `kits: ${name}`,
  testDir: 'kits',
  fullyParallel: true,
  timeout: 45_000,
  ...options,
});

export default {
  outputDir: '.generated/results',
  testMatch: '*.spec.js',
  workers: 2,
  forbidOnly: true,
  reporter: 'list',
  expect: { timeout: 10_000 },
  use: { launchOptions },
  projects: [
    // Vite runs only one server at a time for a project.
    { name: 'app', testDir: 'app', workers: 1 },
    ...['built-in', ...KITS].map((name) => look(`looks: ${name}`, `look=${name}`)),
    look('looks: shadcn on Base UI', 'look=shadcn'),
    look('looks: shadcn on Radix', 'look=shadcn', { app: 'looks/.generated/radix' }),
    look('looks: the released shadcn file', 'look=shadcn', {
      app: 'looks/.generated/released',
      // An older modal has no size, no close button and no buttons that stay in view.
      grepInvert: /size|close button|in view|320/,
    }),
    { name: 'looks: the demos', testDir: 'looks', testMatch: 'demos.spec.js' },
    ...KITS.flatMap((name) => [
      look(`looks: ${name} with the headless hooks`, `look=${name}&headless`, {
        grep: /guards|wizard in a modal/,
      }),
      look(`oldest: ${name}`, `look=${name}`, { app: '../consumers/react18/.generated/looks' }),
    ]),
    // A popup that opens on the press is under the pointer by the time a person lets go.
    kits('held', { use: { holdMs: 120 } }),
    // A finger presses and lets go at once, and does not hover.
    kits('touch', { use: { hasTouch: true }, grepInvert: /by keyboard$|tooltip/ }),
    {
      name: 'screen-reader',
      testDir: 'screen-reader',
      timeout: 120_000,
      use: {
        headless: false,
        viewport: null,
        launchOptions: {
          ...launchOptions,
          args: [...launchOptions.args, '--force-renderer-accessibility'],
        },
      },
    },
    ...['next', 'git'].map((name) => ({
      name,
      testDir: '../consumers',
      testMatch: `${name}.spec.js`,
    })),
  ],
};
