import * as Menu from '@radix-ui/react-dropdown-menu';
import { useState } from 'react';
import { DialogForm, Field, StepError, StepForm, useDialog, Wizard } from 'react-deferred-ui';
import * as withViews from 'react-deferred-ui';
import * as headless from 'react-deferred-ui/headless';
import { z } from 'zod';
import { frameCalls } from './frames.jsx';

const hooks = location.search.includes('headless') ? headless : withViews;
/** A request that waits until the test calls `window.reply`, with an error's fields if it is to fail. */
const request = () =>
  new Promise((resolve, reject) => {
    window.reply = (failure) => (failure ? reject(Object.assign(new Error(), failure)) : resolve());
  });
const options = (...labels) => labels.map((label) => ({ value: label.toLowerCase(), label }));

const schema = z.object({
  name: z.string().min(1, 'Enter a name.'),
  address: z.object({ city: z.string().min(1, 'Enter a city.') }),
  seats: z.number().optional(),
  role: z.string(),
  isAdmin: z.boolean(),
});

const EditUser = () => (
  <DialogForm title="Edit user" submitLabel="Save" validate={schema} submit={request}>
    <Field name="name" label="Name" hint="As on their ID" />
    <Field name="address.city" label="City" />
    <Field name="seats" label="Seats" type="number" />
    <Field name="role" label="Role" options={options('Viewer', 'Owner')} />
    <Field name="isAdmin" label="Administrator" type="checkbox" />
  </DialogForm>
);

const Account = () => (
  <StepForm title="Your account">
    <Field name="email" label="Email" />
    <Field
      name="plan"
      label="Plan"
      type="radio"
      options={options('Free', 'Pro')}
      defaultValue="free"
    />
    <Field name="hasNews" label="Send me news" type="checkbox" defaultValue />
  </StepForm>
);
const Note = () => (
  <StepForm title="Anything else?" nextLabel="Send">
    <Field name="note" label="Note" type="textarea" />
  </StepForm>
);

async function signUp(flow) {
  const account = await flow.step('account', Account);
  const { note } = await flow.step('note', Note);
  await flow.commit('create', () => {
    if (account.email === 'taken')
      throw new StepError('account', { email: 'That address is in use.' });
    if (note === 'fail') throw new Error('The server is down.');
  });
  return { ...account, note };
}
const outline = options('Account', 'Company', 'Note').map(({ value, label }) => ({
  id: value,
  label,
}));

export function Page() {
  const [confirm, prompt, choose, alert] = [
    hooks.useConfirm(),
    hooks.usePrompt(),
    hooks.useChoice(),
    hooks.useAlert(),
  ];
  const [open, runWizard] = [useDialog(), hooks.useWizard()];
  const [result, setResult] = useState('');
  function show(answer) {
    (window.answers ??= []).push(answer);
    setResult(JSON.stringify(answer) ?? 'nothing');
  }
  const calls = {
    ...frameCalls({ open, confirm }),
    Delete: () =>
      confirm({
        title: 'Delete this project?',
        description: <p>This cannot be undone.</p>,
        tone: 'danger',
        requireText: 'prod',
        acknowledge: 'I understand',
        onConfirm: request,
      }),
    Publish: () => confirm({ title: 'Publish this page?', description: 'Everyone can read it.' }),
    Rename: () =>
      prompt({
        title: 'Rename',
        label: 'New name',
        defaultValue: 'old',
        validate: (text) => !text && 'Enter a name.',
      }),
    Leave: () =>
      choose({
        title: 'Save your changes?',
        choices: [
          { value: 'save', label: 'Save' },
          { value: 'discard', label: 'Discard', tone: 'danger' },
        ],
      }),
    Export: () => alert({ title: 'Export finished', tone: 'success' }),
    Edit: () => open(EditUser),
    Start: () =>
      runWizard(signUp, { title: 'Sign up', outline, beforeDismiss: () => confirm('Discard it?') }),
  };

  if (location.search.includes('in-page') && !result)
    return <Wizard flow={signUp} title="Sign up" outline={outline} onComplete={show} />;
  return (
    <>
      {Object.entries(calls).map(([name, call]) => (
        <button key={name} onClick={() => call().then(show)}>
          {name}
        </button>
      ))}
      <Menu.Root modal={false}>
        <Menu.Trigger>Actions</Menu.Trigger>
        <Menu.Portal>
          <Menu.Content>
            <Menu.Item onSelect={() => calls.Publish().then(show)}>Publish</Menu.Item>
          </Menu.Content>
        </Menu.Portal>
      </Menu.Root>
      <output>{result}</output>
    </>
  );
}
