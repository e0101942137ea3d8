import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';

const root = join(import.meta.dirname, '../..');
const node = (code, ...flags) =>
  execFileSync(process.execPath, [...flags, '-e', code], { cwd: root })
    .toString()
    .trim();

const CORE = [
  'DismissedError',
  'createDeferred',
  'createDeferredMap',
  'createDeferredQueue',
  'isDismissed',
];
const REACT = [
  'Button',
  'ConfirmProvider',
  'DialogForm',
  'DialogFrame',
  'Field',
  'Modal',
  'StepError',
  'StepForm',
  'Wizard',
  'createDialogs',
  'useAlert',
  'useChoice',
  'useConfirm',
  'useDeferred',
  'useDialog',
  'useDismissAll',
  'useExitTransition',
  'useModalContainer',
  'usePendingDialogs',
  'usePrompt',
  'useWizard',
];
const FORMS = ['Button', 'DialogForm', 'DialogFrame', 'Field', 'StepForm'];
const WITH_DOM = [...FORMS, 'Modal', 'useModalContainer'];
const HEADLESS = [...CORE, ...REACT].filter((name) => !WITH_DOM.includes(name)).sort();

it.each([
  ['react-deferred-ui', [...CORE, ...REACT].sort()],
  ['react-deferred-ui/headless', HEADLESS],
  ['react-deferred-ui/forms', FORMS],
  ['react-deferred-ui/core', CORE],
  ['react-deferred-ui/testing', ['createTestDialogs', 'runFlow']],
])('exports the same names from %s to import and to require', (name, names) => {
  for (const load of [`import('${name}')`, `Promise.resolve(require('${name}'))`]) {
    const printed = node(`${load}.then((it) => console.log(Object.keys(it).sort().join()))`);
    expect(printed).toBe(names.join());
  }
});

it('resolves the root to the headless entry for React Native', () => {
  const code = "console.log(Object.keys(require('react-deferred-ui')).sort().join())";
  expect(node(code, '--conditions=react-native')).toBe(HEADLESS.join());
});

it('loads the core without React', () => {
  const loaded = node("require('react-deferred-ui/core'); console.log(Object.keys(require.cache))");
  expect(loaded).toContain('deferred.js');
  expect(loaded).not.toContain('node_modules');
});

it.each(['esm', 'cjs'])("marks every %s file that uses React's API as client code", (format) => {
  const folder = join(root, 'dist', format);
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.js'));
  const texts = files.map((file) => [file, readFileSync(join(folder, file), 'utf8')]);
  const usingReact = texts.filter(([, text]) => /(from |require\()"react"/.test(text));
  expect(usingReact.length).toBeGreaterThan(10);
  for (const [file, text] of usingReact)
    expect(text, file).toMatch(/^("use strict";\n)?"use client";/);
});
