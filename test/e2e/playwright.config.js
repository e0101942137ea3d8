import { chromiumOptions } from '../support/browsers/launch.js';

const launchOptions = await chromiumOptions();
const KITS = ['mui', 'mantine'];

const look = (name, query, options) => ({
  name: `looks: ${name}`,
  testDir: 'looks',
  fullyParallel: true,
  metadata: { query },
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
    ...['built-in', ...KITS, 'shadcn'].map((name) => look(name, `look=${name}`)),
    ...KITS.map((name) =>
      look(`${name} with the headless hooks`, `look=${name}&headless`, { grep: /guards|modal/ }),
    ),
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
