import { existsSync } from 'node:fs';
import type { StorybookConfig } from '@storybook/react-vite';
import { alias } from '../test/support/alias.js';

// `npm start` builds these first. The tests of the stories do not need them.
const KIT_DEMOS = 'test/looks/demos';

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../stories/*.stories.tsx'],
  staticDirs: existsSync(KIT_DEMOS) ? [{ from: `../${KIT_DEMOS}`, to: '/kit-demos' }] : [],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  typescript: { reactDocgen: false },
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false },
  viteFinal: (vite) => ({
    ...vite,
    // That plugin belongs to the library's build.
    plugins: vite.plugins?.filter(
      (plugin) => (plugin as { name?: string })?.name !== 'complete-package',
    ),
    resolve: { ...vite.resolve, alias: { ...vite.resolve?.alias, ...alias } },
  }),
};

export default config;
