import { fireEvent, screen } from '@testing-library/react';
import { expect, it } from 'vitest';
import { takeConsole } from '../../support/console';
import { click, fill, flush, outcomeOf, renderApp, resolved } from '../support/app';

const OPTIONS = { title: 'Delete?', requireText: 'prod', acknowledge: 'I understand' };
const ask = (View, options = OPTIONS) =>
  renderApp({ components: { confirm: View } }).confirm(options);

it('refuses accept until the guard is met, once the view has read the guard', async () => {
  const call = ask(({ guard, accept }) => (
    <>
      <input value={guard.text} onChange={(event) => guard.setText(event.target.value)} />
      <input
        type="checkbox"
        checked={guard.isAcknowledged}
        onChange={(event) => guard.setAcknowledged(event.target.checked)}
      />
      <button onClick={accept}>Yes</button>
    </>
  ));
  await click('Yes');
  await fill(screen.getByRole('textbox'), 'prod ');
  await click('Yes');
  expect(await outcomeOf(call)).toBe('pending');
  await flush(() => fireEvent.click(screen.getByRole('checkbox')));
  await click('Yes');
  expect(await outcomeOf(call)).toEqual(resolved(true));
});

it.each([
  ['ignores the guard', null, OPTIONS, [expect.stringContaining('guard')]],
  ['has a field of its own', <input key="own" />, OPTIONS, []],
  ['is given no guard to meet', null, 'Delete?', []],
])(
  'accepts in a view that %s, and warns only in the first case',
  async (_, field, options, warnings) => {
    const call = ask(
      ({ accept }) => (
        <>
          {field}
          <button onClick={accept}>Yes</button>
        </>
      ),
      options,
    );
    await click('Yes');
    expect([await call, takeConsole()]).toEqual([true, warnings]);
  },
);
