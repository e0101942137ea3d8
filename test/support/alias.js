import { fileURLToPath } from 'node:url';

const source = (path) => fileURLToPath(new URL(`../../src/${path}`, import.meta.url));

/** Tests and stories import the package by its public names, and get the source. */
export const alias = {
  'react-deferred-ui/styles.css': source('ui/styles.css'),
  'react-deferred-ui/core': source('core/index.ts'),
  'react-deferred-ui/forms': source('forms.ts'),
  'react-deferred-ui/headless': source('headless.ts'),
  'react-deferred-ui/testing': source('testing/index.ts'),
  'react-deferred-ui/mui': source('adapters/mui/index.ts'),
  'react-deferred-ui/mantine': source('adapters/mantine/index.ts'),
  'react-deferred-ui': source('index.ts'),
};
