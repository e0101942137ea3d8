import { useState } from 'react';
import { useConfirm } from 'react-deferred-ui';
import { flushSync } from 'react-dom';
import { afterEach, expect, it } from 'vitest';
import { takeConsole } from '../support/console';
import { frames, gone, render, shown, track } from './support/page';

const address = location.href;
afterEach(() => history.replaceState(null, '', address));

function renderRow(providerProps) {
  const row = {};
  function Row() {
    row.confirm = useConfirm();
    return null;
  }
  function Table() {
    const [hasRow, setHasRow] = useState(true);
    row.remove = () => (flushSync(() => setHasRow(false)), frames());
    return hasRow && <Row />;
  }
  render(<Table />, providerProps);
  return row;
}

it('warns once, naming pageKey, when an unmount closes a dialog', async () => {
  const row = renderRow();
  track(row.confirm('Delete?'));
  await shown();
  await row.remove();
  expect(takeConsole()).toEqual([expect.stringContaining('pageKey')]);
  track(row.confirm('Again?'));
  await gone();
  expect(takeConsole()).toEqual([]);
});

it('warns when a call is dropped because its component has gone', async () => {
  const row = renderRow();
  await row.remove();
  track(row.confirm('Retry?'));
  expect(takeConsole()).toEqual([expect.stringContaining('pageKey')]);
});

it.each([
  ['after a navigation', {}, () => history.replaceState(null, '', '#elsewhere')],
  ['with pageKey', { pageKey: '/' }, () => {}],
])('does not warn %s', async (_, providerProps, navigate) => {
  const row = renderRow(providerProps);
  track(row.confirm('Delete?'));
  await shown();
  navigate();
  await row.remove();
  track(row.confirm('Again?'));
  expect(takeConsole()).toEqual([]);
});
