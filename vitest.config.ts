import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { browserProject } from './test/browser/support/project.js';
import { playwrightInput } from './test/browser/support/playwright-input.js';
import { alias } from './test/support/alias.js';
import { chromiumOptions } from './test/support/browsers/launch.js';
import { reactCompiler } from './test/support/react-compiler.js';

const launchOptions = await chromiumOptions();

export default defineConfig({
  test: {
    projects: [
      {
        resolve: { alias },
        test: {
          name: 'unit',
          include: ['test/unit/**/*.test.{ts,tsx}'],
          environment: 'jsdom',
          setupFiles: 'test/unit/support/setup.ts',
          execArgv: ['--expose-gc'],
          // Starting jsdom anew for each file would take longer than the tests.
          isolate: false,
        },
      },
      {
        plugins: [reactCompiler()],
        resolve: { alias },
        test: {
          name: 'compiled',
          include: ['test/unit/forms/hook-form*.test.tsx'],
          environment: 'jsdom',
          setupFiles: 'test/unit/support/setup.ts',
        },
      },
      {
        test: {
          name: 'types',
          include: [],
          typecheck: {
            enabled: true,
            include: ['test/types/*.test-d.tsx'],
            tsconfig: 'test/types/tsconfig.json',
          },
        },
      },
      { test: { name: 'tooling', include: ['test/support/*.test.js'] } },
      browserProject('browser', 'chromium', playwright({ launchOptions }), playwrightInput),
      {
        plugins: [storybookTest()],
        test: {
          name: 'stories',
          sequence: { groupOrder: 2 },
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            provider: playwright({ launchOptions }),
            instances: [{ browser: 'chromium' }],
          },
        },
      },
    ],
  },
});
