import apps from '../apps/playwright.config.js';

const { launchOptions } = apps.use;

export default {
  ...apps,
  testDir: '.',
  timeout: 120_000,
  use: {
    headless: false,
    viewport: null,
    launchOptions: {
      ...launchOptions,
      args: [...launchOptions.args, '--force-renderer-accessibility'],
    },
  },
};
