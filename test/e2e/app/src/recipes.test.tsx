// Runs the manual's recipes for forms and wizards.
import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import {
  ConfirmProvider,
  createDialogs,
  Field,
  StepForm,
  Wizard,
  type Flow,
} from 'react-deferred-ui';
import { expect, it, vi } from 'vitest';
import { AddButton } from './examples/add-another';
import { EditUser } from './examples/edit-record';
import { Phone } from './examples/skippable-step';
import { WithSummary } from './examples/summary-frame';

const click = async (text: string) => userEvent.click(await screen.findByText(text));

it('saves a record that loads late, and nothing before it has loaded', async () => {
  const [dialogs, save] = [createDialogs(), vi.fn()];
  const call = dialogs.open(EditUser, { user: undefined, save });
  render(<ConfirmProvider dialogs={dialogs} />);
  await click('OK');
  await screen.findByText('Still loading.');
  await waitFor(() => call.update({ user: { name: 'Ann', role: 'editor' } }));
  await click('OK');
  await waitFor(() => expect(save).toHaveBeenCalledOnce());
  expect(save.mock.calls[0]?.[0]).toEqual({ name: 'Ann', role: 'editor' });
});

it('saves a task and adds another', async () => {
  const save = vi.fn().mockResolvedValue({ id: 1 });
  render(<AddButton save={save} />, { wrapper: ConfirmProvider });
  await click('Add');
  await userEvent.type(screen.getByLabelText('Title'), 'One');
  await click('Save and add another');
  await waitFor(() => expect(screen.getByLabelText<HTMLInputElement>('Title').value).toBe(''));
  await userEvent.type(screen.getByLabelText('Title'), 'Two{Enter}');
  await waitFor(() => expect(screen.queryByRole('dialog')).toBeNull());
  expect(save.mock.calls).toEqual([['One'], ['Two']]);
});

it('shows a summary beside a step that can be skipped', async () => {
  const Account = () => (
    <StepForm>
      <Field name="email" label="Email" defaultValue="a@example.com" />
    </StepForm>
  );
  async function flow({ step }: Flow) {
    await step('account', Account);
    return step('phone', Phone);
  }
  const onComplete = vi.fn();
  render(<Wizard flow={flow} frame={WithSummary} onComplete={onComplete} />);
  await click('Next');
  await screen.findByText('Account: a@example.com');
  await click('Skip');
  await waitFor(() => expect(onComplete).toHaveBeenCalledWith(null));
});
