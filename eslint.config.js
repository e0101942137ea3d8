import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// Each may import only from those before it.
const LAYERS = ['core', 'hooks', 'dialogs', 'ui', 'wizard'];
const WITHOUT_REACT = {
  core: ['src/core/**'],
  dialogs: ['src/dialogs/{store,entry}.ts'],
  wizard: ['src/wizard/engine/**'],
};

function restrictImports(files, layer, ...more) {
  const above = LAYERS.slice(LAYERS.indexOf(layer) + 1);
  const patterns = [
    { regex: `^(\\.\\./)+(${[...above, 'index'].join('|')})\\b`, message: 'Imports point down.' },
    { regex: '^(?!\\.|react$|react-dom$)', message: 'There are no runtime dependencies.' },
    ...more,
  ];
  return { files, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  globalIgnores(['**/{dist,storybook-static,.next,.generated}', '**/next-env.d.ts']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ['**/*.{js,jsx,ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  LAYERS.map((layer) => restrictImports([`src/${layer}/**`], layer)),
  Object.entries(WITHOUT_REACT).map(([layer, files]) =>
    restrictImports(files, layer, {
      regex: '^react|/(components|ui)/',
      message: 'This file works without React.',
    }),
  ),
);
