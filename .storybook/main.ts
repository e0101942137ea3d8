import type { StorybookConfig } from '@storybook/react-vite';
import { alias } from '../test/support/alias.js';

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../stories/**/*.mdx', '../stories/**/*.stories.tsx'],
  addons: ['@storybook/addon-docs', '@storybook/addon-a11y'],
  typescript: {
    reactDocgen: 'react-docgen-typescript',
    reactDocgenTypescriptOptions: {
      shouldRemoveUndefinedFromOptional: true,
      tsconfigPath: 'stories/tsconfig.json',
      include: ['src/**/*.tsx', 'stories/support/option-tables.tsx'],
    },
  },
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
