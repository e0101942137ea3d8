import { act, renderHook, waitFor } from '@testing-library/react';
import { useEffect, type ReactNode } from 'react';
import { ConfirmProvider, useConfirm, type ConfirmViewProps } from 'react-deferred-ui';
import { expect, it, vi } from 'vitest';

/** A provider that answers every confirm. `accept` runs `onConfirm`, as the button would. */
function answering(answer: boolean) {
  function Answer({ accept, dialog }: ConfirmViewProps) {
    useEffect(() => {
      if (!answer || dialog.error) dialog.dismiss();
      else accept();
    });
    return null;
  }
  return ({ children }: { children: ReactNode }) => (
    <ConfirmProvider components={{ confirm: Answer }}>{children}</ConfirmProvider>
  );
}

it.each([true, false])('deletes only on a yes (%s)', async (answer) => {
  const { result } = renderHook(useConfirm, { wrapper: answering(answer) });
  const [remove, onAnswer] = [vi.fn(), vi.fn()];
  await act(async () => {
    result.current({ title: 'Delete?', onConfirm: remove }).then(onAnswer);
  });
  await waitFor(() => expect(onAnswer).toHaveBeenCalledWith(answer));
  expect(remove).toHaveBeenCalledTimes(answer ? 1 : 0);
});
