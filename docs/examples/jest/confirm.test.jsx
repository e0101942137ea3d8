import { expect, it, jest } from '@jest/globals';
import { act, fireEvent, render, renderHook, screen, waitFor } from '@testing-library/react';
import { ConfirmProvider, useConfirm } from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';

function Delete({ remove }) {
  const confirm = useConfirm();
  return <button onClick={async () => (await confirm('Sure?')) && remove()}>Delete</button>;
}

it('closes the dialog', async () => {
  const remove = jest.fn();
  render(<Delete remove={remove} />, { wrapper: ConfirmProvider });
  fireEvent.click(screen.getByText('Delete'));
  fireEvent.click(screen.getByText('Confirm'));
  // Not waitForElementToBeRemoved, which throws because the dialog has gone already.
  await waitFor(() => expect(screen.queryByRole('alertdialog')).toBeNull());
  expect(remove).toHaveBeenCalledTimes(1);
});

it('settles on an unmount, also under fake timers', async () => {
  jest.useFakeTimers();
  const { result, unmount } = renderHook(useConfirm, { wrapper: ConfirmProvider });
  let call;
  act(() => void (call = result.current('Sure?')));
  unmount();
  expect(await call).toBe(false);
});
