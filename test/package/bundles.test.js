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

it('strips the advice from production, and keeps the errors', async () => {
  const { text } = await importing('*');
  expect(text).not.toMatch(/console\.|keepOnUnmount: true/);
  expect(text).toContain('outside <ConfirmProvider>');
});
