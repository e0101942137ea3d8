import { expect, it } from 'vitest';
import { bundle, BUDGETS, from } from './sizes.js';

const importing = (names) => bundle(from(names));

it.each(BUDGETS)('keeps $name within $budget bytes', async ({ source, budget }) => {
  expect((await bundle(source)).bytes).toBeLessThanOrEqual(budget);
});

it.each([
  ['{ createDeferred }', 'core/deferred', /\/(hooks|dialogs|ui|wizard)\//],
  ['{ useDeferred }', 'hooks/use-deferred', /\/(dialogs|ui|wizard)\//],
  ['{ ConfirmProvider, useDialog }', 'dialogs/store', /\/(ui|wizard)\//],
  ['{ ConfirmProvider, useConfirm }', 'views/confirm', /\/wizard\/|prompt|alert/],
  ['{ createDialogs, Modal }', 'views/prompt', /\/wizard\//],
])('ships only what %s needs', async (names, needed, unneeded) => {
  const files = (await importing(names)).files.join('\n');
  expect(files).toContain(needed);
  expect(files).not.toMatch(unneeded);
});

it('bundles neither React DOM nor a built-in view from the headless entry', async () => {
  const { text, files } = await bundle(from('*', '/headless'));
  expect(files.join()).toContain('wizard/engine');
  expect(files.filter((file) => file.includes('/ui/'))).toEqual([]);
  expect(text).not.toMatch(/react-dom|rdu-|\b(document|window)\b/);
});

it.each(['/mui', '/mantine'])(
  'ships neither our modal nor a wizard with %s and the headless hooks',
  async (adapter) => {
    const { text, files } = await bundle(
      from('{ ConfirmProvider, useConfirm }', '/headless') + from('{ components }', adapter),
    );
    expect(files.join()).toContain('views/confirm');
    expect(files.join()).not.toMatch(/modal\/modal|styles\.css|wizard\/(engine|machine|saved)/);
    expect(text).not.toContain('showModal');
  },
);

it.each(['/mui', '/mantine'])(
  'ships no part for a form or a wizard with dialogComponents from %s',
  async (adapter) => {
    const files = (await bundle(from('{ dialogComponents }', adapter))).files.join();
    expect(files).toContain('views/confirm');
    expect(files).not.toMatch(/form-parts|wizard\/|forms\//);
  },
);

it('ships neither our modal nor the saving of steps with DialogForm from /forms', async () => {
  const { files, text } = await bundle(from('{ DialogForm, DialogFrame, Field }', '/forms'));
  expect(files.join()).toContain('forms/store');
  expect(files.join()).not.toMatch(/ui\/modal\/|saved-fields|wizard\//);
  expect(text).not.toContain('__reactProps');
});

it('ships no modal with a wizard in the page', async () => {
  expect((await importing('{ Wizard, StepForm, Field }')).text).not.toContain('showModal');
});

it('leaves usePendingDialogs out of an app that does not use it', async () => {
  const { files } = await importing('{ ConfirmProvider, useDialog, useConfirm }');
  expect(files.join()).not.toContain('pending');
});

it('strips the warnings from production, and keeps the errors', async () => {
  const { text } = await importing('*');
  expect(text).not.toMatch(/console\.(?!error)|keepOnUnmount: true/);
  expect(text).toContain('outside <ConfirmProvider>');
});
