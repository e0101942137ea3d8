import { fileURLToPath } from 'node:url';
import { alias } from '../../support/alias.js';

/** The Vitest project that runs the browser tests in one browser. */
export function browserProject(name, browser, provider, commands) {
  return {
    root: fileURLToPath(new URL('../../..', import.meta.url)),
    cacheDir: `node_modules/.vite/${name}`,
    resolve: { alias },
    // A dependency that is discovered late reloads the page in the middle of a test.
    optimizeDeps: {
      include: [
        'react',
        'react/jsx-dev-runtime',
        'react-dom',
        'react-dom/client',
        'axe-core',
        'zod',
        'react-hook-form',
        '@mui/material',
        '@mantine/core',
        '@mantine/dates',
        '@radix-ui/react-dialog',
        '@radix-ui/react-dropdown-menu',
        '@radix-ui/react-popover',
        '@radix-ui/react-select',
      ],
    },
    test: {
      name,
      include: ['test/browser/**/*.test.tsx'],
      // These need input or emulation that only Chromium's driver offers.
      exclude: browser === 'chromium' ? [] : ['**/*.chromium.test.tsx'],
      setupFiles: 'test/browser/support/setup.ts',
      // There is one keyboard and one pointer.
      fileParallelism: false,
      sequence: { groupOrder: 1 },
      expect: { poll: { timeout: 4000, interval: 20 } },
      browser: {
        enabled: true,
        headless: browser !== 'MiniBrowser',
        ui: false,
        screenshotFailures: false,
        viewport: { width: 800, height: 600 },
        provider,
        commands,
        instances: [{ browser }],
      },
    },
  };
}
