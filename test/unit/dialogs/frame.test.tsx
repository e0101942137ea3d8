import { screen } from '@testing-library/react';
import { createDeferred, DialogFrame, Field, useWizard } from 'react-deferred-ui';
import * as forms from 'react-deferred-ui/forms';
import { describe, expect, it, vi } from 'vitest';
import { click, dismissed, escape, flush, outcomeOf, renderApp } from '../support/app';
import { Text } from '../wizard/support';

const DIALOGS = {
  confirm: (app, options) => app.confirm({ title: 'Title', ...options }),
  prompt: (app, options) => app.prompt({ title: 'Title', ...options }),
  alert: (app, options) => app.alert({ title: 'Title', ...options }),
  runWizard: (app, options) => app.runWizard((flow) => flow.step('a', Text), options),
  DialogFrame: (app, options) => app.open(() => <forms.DialogFrame title="Title" {...options} />),
  DialogForm: (app, options) => app.open(() => <forms.DialogForm title="Title" {...options} />),
};

describe.each(Object.entries(DIALOGS))('%s', (_, open) => {
  async function show(options, providerProps) {
    const modal = vi.fn(
      ({ children, closeButton }) =>
        [children, closeButton && <button key="close" {...closeButton} />][closeButton ? 1 : 0],
    );
    const app = renderApp({ components: { modal }, ...providerProps }, function useMore() {
      return { runWizard: useWizard() };
    });
    const call = open(app, options);
    await flush();
    return { call, props: modal.mock.lastCall[0] };
  }

  it.each([[{}], [{ size: 'medium', closeButton: false }], [{ size: 'xl', closeButton: 'yes' }]])(
    'gives an older modal part no new prop for %o',
    async (options) => {
      const { props } = await show(options);
      expect(props).not.toHaveProperty('size');
      expect(props).not.toHaveProperty('closeButton');
    },
  );

  it("takes the provider's defaults, which its own options override", async () => {
    const defaults = { modal: { size: 'small', closeButton: true } };
    const { call, props } = await show({ size: 'large' }, { defaults, labels: { close: 'Zu' } });
    expect(props.size).toBe('large');
    await click('Zu');
    expect(await outcomeOf(call)).toEqual(dismissed('cancel'));
  });
});

describe('beforeDismiss', () => {
  function open(beforeDismiss) {
    const app = renderApp();
    return app.open(({ dialog }) => (
      <DialogFrame title="Edit" beforeDismiss={beforeDismiss}>
        <Field name="name" label="Name" />
        <button onClick={dialog.dismiss}>Mine</button>
        <button onClick={() => dialog.submit(() => new Promise(() => {}))}>Save</button>
      </DialogFrame>
    ));
  }

  it("is asked by the app's own Cancel, one question at a time", async () => {
    const question = createDeferred();
    const beforeDismiss = vi.fn(() => question.promise).mockReturnValueOnce(false);
    const call = open(beforeDismiss);
    await click('Mine');
    await escape();
    await click('Mine');
    expect(beforeDismiss).toHaveBeenCalledTimes(2);
    await flush(() => question.resolve(true));
    expect(await outcomeOf(call)).toEqual(dismissed('escape'));
  });

  it('cannot end a write that began while it was asked', async () => {
    const question = createDeferred();
    const call = open(() => question.promise);
    await escape();
    await click('Save');
    await flush(() => question.resolve(true));
    expect(await outcomeOf(call)).toBe('pending');
  });

  it('is not asked when the caller dismisses', async () => {
    const call = open(() => false);
    await flush(call.dismiss);
    expect(await outcomeOf(call)).toEqual(dismissed('abort'));
  });
});

it('shows the failure of dialog.submit in a DialogFrame', async () => {
  renderApp().open(({ dialog }) => (
    <DialogFrame
      title="Edit"
      actions={
        <button onClick={() => dialog.submit(() => Promise.reject(new Error('No')))}>Save</button>
      }
    />
  ));
  await click('Save');
  expect(screen.getByRole('alert')).toHaveTextContent('No');
});

it("keeps the tone's icon when only the stack part is replaced", () => {
  renderApp({ components: { stack: 'div' } }).confirm({ title: 'Sure?', tone: 'danger' });
  expect(document.querySelector('.rdu-icon svg')).not.toBeNull();
});
