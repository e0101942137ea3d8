import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import { ConfirmProvider, useConfirm, usePrompt, useWizard } from 'react-deferred-ui';
import { expect, it } from 'vitest';
import { Text } from '../wizard/support';

// user-event fires `change` when the focus leaves a field that it typed in. These tests move the
// focus out of such a field, and fail on any warning from `act`.

function Page({ ask }) {
  const functions = { confirm: useConfirm(), prompt: usePrompt(), runWizard: useWizard() };
  const [answer, setAnswer] = useState();
  async function onSubmit(event) {
    event.preventDefault();
    setAnswer(await ask(functions));
  }
  return (
    <form onSubmit={onSubmit}>
      <input aria-label="Search" autoFocus />
      <p>{`Answer: ${answer}`}</p>
    </form>
  );
}

const twoSteps = async ({ step }) => (await step('a', Text)) + (await step('b', Text));

it.each([
  ['a confirm', ({ confirm }) => confirm('Sure?'), '{Enter}', 'true'],
  ['a prompt', ({ prompt }) => prompt('Name'), 'notes{Enter}', 'notes'],
  ['a dismissed prompt', ({ prompt }) => prompt('Name'), 'notes{Escape}', 'null'],
  ['a wizard', ({ runWizard }) => runWizard(twoSteps), 'one{Enter}two{Enter}', 'onetwo'],
])('answers %s by keyboard in jsdom, and returns the focus', async (_, ask, keys, answer) => {
  render(
    <ConfirmProvider>
      <Page ask={ask} />
    </ConfirmProvider>,
  );
  await userEvent.keyboard(`query{Enter}${keys}`);
  expect(await screen.findByText(`Answer: ${answer}`)).toBeVisible();
  expect(screen.getByLabelText('Search')).toHaveFocus();
});
