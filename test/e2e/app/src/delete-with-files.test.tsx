import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { ConfirmProvider } from 'react-deferred-ui';
import { expect, it, vi } from 'vitest';
import { DeleteButton } from './examples/delete-with-files';

it('tells the caller whether the box was ticked', async () => {
  const remove = vi.fn();
  render(<DeleteButton remove={remove} />, { wrapper: ConfirmProvider });
  await userEvent.click(screen.getByText('Delete project'));
  await userEvent.click(screen.getByLabelText('Also delete its files'));
  await userEvent.click(screen.getByText('Delete'));
  expect(remove.mock.calls).toEqual([[true]]);
});
