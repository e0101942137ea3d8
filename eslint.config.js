import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

// Each may import only from those before it.
const LAYERS = ['core', 'hooks', 'dialogs', 'wizard', 'ui', 'testing'];
const WITHOUT_REACT = {
  core: ['src/core/**'],
  dialogs: ['src/dialogs/{store,entry,opener,labels,action*,validation}.ts'],
  wizard: ['src/wizard/{engine,machine,saved}/**'],
};
const WITHOUT_DOM = ['src/{core,hooks,dialogs,wizard,testing}/**', 'src/headless.ts'];
// What browsers, servers and phones all have.
const UNIVERSAL = 'AbortController AbortSignal clearTimeout console process setTimeout'.split(' ');
const HOST_ELEMENT_CALL =
  "CallExpression:matches([callee.name='createElement'], [callee.property.name='createElement']) > Literal:first-child";

function restrictImports(files, layer, ...more) {
  const above = [...LAYERS.slice(LAYERS.indexOf(layer) + 1), 'index', 'headless'];
  const peers = layer === 'ui' ? 'react$|react-dom$' : 'react$';
  const patterns = [
    { regex: `^(\\./|(\\.\\./)+)(${above.join('|')})(/|\\.js$)`, message: 'Imports point down.' },
    {
      regex: `^(?!\\.|${peers})`,
      message: 'Only React, and in src/ui React DOM, may be imported.',
    },
    ...more,
  ];
  return { files, rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  globalIgnores([
    '**/{dist,storybook-static,.next,.generated}',
    '**/next-env.d.ts',
    'test/{e2e/app/src,consumers/*}/examples',
    'test/e2e/looks/src/components',
  ]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ['**/*.{js,cjs,jsx,ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    ignores: WITHOUT_DOM,
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
  },
  {
    files: WITHOUT_DOM,
    languageOptions: {
      parserOptions: { lib: ['es2022'] },
      globals: Object.fromEntries(UNIVERSAL.map((name) => [name, 'readonly'])),
    },
    rules: {
      // With no DOM among the libraries and globals, this finds its types and its values alike.
      'no-undef': ['error', { typeof: true }],
      'no-restricted-globals': ['error', 'globalThis'],
      'no-restricted-syntax': [
        'error',
        ...['JSXOpeningElement > JSXIdentifier[name=/^[a-z]/]', HOST_ELEMENT_CALL].map(
          (selector) => ({ selector, message: 'Only src/ui renders host elements.' }),
        ),
      ],
    },
  },
  {
    files: ['src/**'],
    // This file is copied into apps, and is written as shadcn/ui's own components are.
    ignores: ['src/adapters/shadcn/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  LAYERS.map((layer) => restrictImports([`src/${layer}/**`], layer)),
  restrictImports(['src/ui/forms/**'], 'ui', {
    regex: '/wizard/(engine|machine|saved)/',
    message: 'What forms and the wizard share belongs in src/core.',
  }),
  restrictImports(['src/headless.ts'], 'wizard'),
  Object.entries(WITHOUT_REACT).map(([layer, files]) =>
    restrictImports(files, layer, {
      regex: '^react|/components/',
      allowTypeImports: true,
      message: 'This file works without React.',
    }),
  ),
);
