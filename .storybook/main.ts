import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { StorybookConfig } from '@storybook/react-vite';
import tailwind from '@tailwindcss/vite';
import { alias } from '../test/support/alias.js';

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

/** The aliases for the stand-ins of shadcn/ui's components in `folder`. */
const standIns = (folder: string) =>
  Object.fromEntries(
    readdirSync(path(`../test/support/shadcn/${folder}`)).map((file) => [
      `@/components/ui/${basename(file, '.tsx')}`,
      path(`../test/support/shadcn/${folder}/${file}`),
    ]),
  );

const demoAlias = {
  // The files that shadcn's CLI puts into an app.
  '@/components/dialog-parts': path('../src/adapters/shadcn/dialog-parts.tsx'),
  ...standIns('both'),
  ...standIns('base-ui'),
  '@/lib': path('../test/support/shadcn/lib'),
  // An imported stylesheet would stay and restyle the other stories. Mantine's story adds its own.
  '@mantine/core/styles.css': path('../stories/support/empty.css'),
};

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../stories/*.stories.tsx'],
  addons: ['@storybook/addon-a11y'],
  // A story that is opened in a tab of its own would ask for a favicon.
  previewHead: (head) => `${head}<link rel="icon" href="./favicon.svg">`,
  typescript: { reactDocgen: false },
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  // The toolbar has a dark switch of its own, in preview.tsx.
  features: { sidebarOnboardingChecklist: false, backgrounds: false },
  viteFinal: (vite) => ({
    ...vite,
    plugins: [
      // That plugin belongs to the library's build.
      vite.plugins?.filter((plugin) => (plugin as { name?: string })?.name !== 'complete-package'),
      tailwind(),
    ],
    build: {
      ...vite.build,
      // The source's 'use client' directives mean nothing here.
      rolldownOptions: { ...vite.build?.rolldownOptions, checks: { moduleLevelDirective: false } },
    },
    resolve: { ...vite.resolve, alias: { ...vite.resolve?.alias, ...alias, ...demoAlias } },
  }),
};

export default config;
