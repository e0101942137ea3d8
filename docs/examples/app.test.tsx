import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, it, vi } from 'vitest';
import App from './confirm';

it('deletes the file once the user confirms', async () => {
  const consoleError = vi.spyOn(console, 'error');
  render(<App />);

  await userEvent.click(screen.getByRole('button', { name: 'Delete' }));
  expect(screen.getByRole('alertdialog', { name: 'Delete this file?' })).toBeTruthy();
  await userEvent.click(screen.getByRole('button', { name: 'Confirm' }));

  expect(await screen.findByText('Deleted')).toBeTruthy();
  expect(screen.queryByRole('alertdialog')).toBeNull();
  expect(consoleError).not.toHaveBeenCalled(); // no act warning
});
