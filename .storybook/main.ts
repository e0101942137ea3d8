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
  // A story that is opened in a tab of its own would ask for a favicon.
  previewHead: (head) => `${head}<link rel="icon" href="./favicon.svg">`,
  typescript: { reactDocgen: false },
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  // The toolbar has a dark switch of its own, in preview.tsx.
  features: { sidebarOnboardingChecklist: false, backgrounds: false },
  viteFinal: (vite) => ({
    ...vite,
    // That plugin belongs to the library's build.
    plugins: vite.plugins?.filter(
      (plugin) => (plugin as { name?: string })?.name !== 'complete-package',
    ),
    build: {
      ...vite.build,
      // The source's 'use client' directives mean nothing here.
      rolldownOptions: { ...vite.build?.rolldownOptions, checks: { moduleLevelDirective: false } },
    },
    resolve: { ...vite.resolve, alias: { ...vite.resolve?.alias, ...alias } },
  }),
};

export default config;
