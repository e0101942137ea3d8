import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useConfirm } from 'react-deferred-ui';
import { createTestDialogs } from 'react-deferred-ui/testing';
import { expect, it, vi } from 'vitest';

function DeleteButton({ remove }: { remove(): void }) {
  const confirm = useConfirm();
  return <button onClick={() => confirm({ title: 'Delete?', onConfirm: remove })}>Delete</button>;
}

it.each([true, false])('deletes only on a yes (%s)', async (answer) => {
  const dialogs = createTestDialogs({ confirm: answer });
  const remove = vi.fn();
  render(<DeleteButton remove={remove} />, { wrapper: dialogs.Provider });

  await userEvent.click(screen.getByText('Delete'));

  expect(dialogs.calls).toMatchObject([{ kind: 'confirm', options: { title: 'Delete?' } }]);
  expect(remove).toHaveBeenCalledTimes(answer ? 1 : 0);
});
