import { chromiumOptions } from '../support/browsers/launch.js';

export default {
  testDir: 'specs',
  outputDir: '.generated/results',
  workers: 1,
  forbidOnly: true,
  reporter: 'list',
  expect: { timeout: 10_000 },
  use: { launchOptions: await chromiumOptions() },
};
