import { screen } from '@testing-library/react';
import { createDeferred, createDialogs, usePendingDialogs } from 'react-deferred-ui';
import { expect, it, vi } from 'vitest';
import { click, dismissed, flush, outcomeOf, renderApp } from '../support/app';

const summary = (list) => list.map(({ key, isShown }) => `${key} ${isShown}`);

it('lists shown and queued dialogs in the order of their calls', async () => {
  const dialogs = createDialogs();
  const seen = vi.fn();
  const app = renderApp({ dialogs }, function useList() {
    seen(summary(usePendingDialogs()));
    return {};
  });
  for (const key of ['a', 'b']) app.confirm({ title: key, key, queue: true });
  app.alert('c');
  expect(seen).toHaveBeenLastCalledWith(['a true', 'b false', 'undefined true']);
  await flush(dialogs.pending()[0].dismiss);
  expect(seen).toHaveBeenLastCalledWith(['b true', 'undefined true']);
  seen.mockClear();
  await flush(() => dialogs.pending()[0].update({ title: 'Updated' }));
  expect([screen.getByText('Updated').localName, seen.mock.calls]).toEqual(['h2', []]);
});

it.each([
  ['the list', (dialogs) => dialogs.pending()[0].resolve('outside')],
  ['a call', (_, call) => call.resolve('outside')],
])('answers every caller from %s, also during an action', async (_, resolve) => {
  const dialogs = createDialogs();
  const app = renderApp({ dialogs });
  const options = { title: 'T', key: 'k', onConfirm: () => createDeferred().promise };
  const calls = [app.prompt(options), app.prompt(options)];
  await click('OK');
  await flush(() => resolve(dialogs, calls[1]));
  expect([await Promise.all(calls), dialogs.pending()]).toEqual([['outside', 'outside'], []]);
});

it('does not let a call that has left answer for the others', async () => {
  const app = renderApp();
  const [gone, waiting] = [1, 2].map(() => app.confirm({ title: 'T', key: 'k' }));
  await flush(() => [gone.dismiss(), gone.resolve(true)]);
  expect([await outcomeOf(gone), await outcomeOf(waiting)]).toEqual([
    dismissed('abort'),
    'pending',
  ]);
});
