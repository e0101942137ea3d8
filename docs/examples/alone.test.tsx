import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { ConfirmProvider, createDialogs, Modal, Wizard, type DialogProps } from 'react-deferred-ui';
import { expect, it, vi } from 'vitest';
import { EmailStep } from './hook-form-step';

function PickColour({ dialog, initial }: DialogProps<string> & { initial: string }) {
  return (
    <Modal title="Pick">
      <button onClick={() => dialog.resolve(initial)}>Keep</button>
    </Modal>
  );
}

it('shows one dialog', async () => {
  const dialogs = createDialogs();
  const call = dialogs.open(PickColour, { initial: 'blue' }); // waits for its provider
  render(<ConfirmProvider dialogs={dialogs} />);
  await userEvent.click(screen.getByText('Keep'));
  expect(await call).toBe('blue');
});

it('shows one step', async () => {
  const [initial, onComplete] = [{ email: 'a@example.com' }, vi.fn()];
  render(<Wizard flow={({ step }) => step('a', EmailStep, {}, { initial })} {...{ onComplete }} />);
  await userEvent.click(await screen.findByText('Next'));
  await waitFor(() => expect(onComplete).toHaveBeenCalledWith(initial));
});
