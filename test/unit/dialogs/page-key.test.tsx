import { render, screen } from '@testing-library/react';
import { useEffect, useLayoutEffect } from 'react';
import {
  ConfirmProvider,
  createDeferred,
  createDialogs,
  StepForm,
  useConfirm,
  useDialog,
  useDismissAll,
  useWizard,
} from 'react-deferred-ui';
import { describe, expect, it } from 'vitest';
import {
  acting,
  click,
  dismissed,
  flush,
  outcomeOf,
  resolved,
  withRenderErrors,
} from '../support/app';

/** Renders a provider whose page and whose one caller the test can change. */
function renderPage({ wrap = (caller) => caller, ...props } = {}) {
  const app = {};
  function Caller() {
    const functions = { confirm: useConfirm(), open: useDialog(), runWizard: useWizard() };
    for (const [name, fn] of Object.entries(functions)) app[name] = acting(fn);
    return null;
  }
  const tree = (pageKey, children) => (
    <ConfirmProvider pageKey={pageKey} {...props}>
      {wrap(children)}
    </ConfirmProvider>
  );
  const view = render(tree('/users/2', <Caller />));
  app.show = (pageKey, children = <Caller />) =>
    flush(acting(() => view.rerender(tree(pageKey, children))));
  return app;
}

describe.each([
  ['the provider', undefined],
  ['an outer provider', (caller) => <ConfirmProvider>{caller}</ConfirmProvider>],
])('with pageKey on %s', (_, wrap) => {
  it('a dialog outlives its caller, which can still make another call', async () => {
    const app = renderPage({ wrap });
    const first = app.confirm('Delete?');
    await app.show('/users/2', null);
    await click('Confirm');
    const second = app.confirm('Could not delete. Retry?');
    await click('Confirm');
    expect([await first, await second]).toEqual([true, true]);
  });

  it('dialogs and wizards end when the page changes, though their caller stays', async () => {
    const app = renderPage({ wrap });
    const calls = [
      app.confirm({ title: 'A', queue: true }),
      app.confirm({ title: 'B', queue: true }),
      app.runWizard(({ step }) => step('a', () => <StepForm />)),
    ];
    await app.show('/users/1');
    for (const call of calls) expect(await outcomeOf(call)).toEqual(dismissed('unmount'));
    expect(await outcomeOf(app.confirm('On the new page'))).toBe('pending');
  });

  it.each([
    ['with the page', []],
    ['before the page', ['/users/2']],
  ])('a late call is dropped if its caller unmounted %s', async (_, earlier) => {
    const app = renderPage({ wrap });
    for (const pageKey of [...earlier, '/users/1']) await app.show(pageKey, null);
    expect(await outcomeOf(app.confirm('Late'))).toEqual(dismissed('unmount'));
    await app.show('/users/2', null);
    expect(await outcomeOf(app.confirm('Later'))).toEqual(dismissed('unmount'));
  });

  it.each([
    ['effect', useEffect],
    ['layout effect', useLayoutEffect],
  ])("a call from the new page's first %s survives", async (_, useFirstEffect) => {
    function Welcome() {
      const confirm = useConfirm();
      useFirstEffect(() => void confirm({ title: 'Take the tour?', key: 'tour' }), [confirm]);
      return null;
    }
    await renderPage({ wrap }).show('/welcome', <Welcome />);
    expect(screen.getByRole('alertdialog', { name: 'Take the tour?' })).toBeVisible();
  });
});

it('keeps a dialog that another dialog has handed over to', async () => {
  let next;
  function First({ dialog }) {
    const confirm = useConfirm();
    return (
      <button onClick={() => (dialog.resolve(), (next = confirm('Next?').outcome))}>Go on</button>
    );
  }
  renderPage().open(First);
  await click('Go on');
  await click('Confirm');
  expect(await next).toEqual(resolved(true));
});

it('leaves keepOnUnmount calls and calls on createDialogs() open on a new page', async () => {
  const dialogs = createDialogs();
  const app = renderPage({ dialogs });
  const calls = [app.confirm({ title: 'A', keepOnUnmount: true }), acting(dialogs.confirm)('B')];
  await app.show('/users/1', null);
  for (const call of calls) expect(await outcomeOf(call)).toBe('pending');
});

it('lets a running action finish when the page changes', async () => {
  const [app, request] = [renderPage(), createDeferred()];
  const call = app.confirm({ title: 'Delete?', onConfirm: () => request.promise });
  await click('Confirm');
  await app.show('/users');
  await flush(request.resolve);
  expect(await outcomeOf(call)).toEqual(resolved(true));
});

it('refuses an object as pageKey', () =>
  withRenderErrors(() => {
    expect(() => render(<ConfirmProvider pageKey={{ pathname: '/' }} />)).toThrow(
      /pageKey is an object/,
    );
  }));

it('dismisses the dialogs of nested providers with useDismissAll, and not those of outer ones', async () => {
  const parts = {};
  function Part({ name, children }) {
    parts[name] = { confirm: acting(useConfirm()), dismissAll: useDismissAll() };
    return children && <ConfirmProvider>{children}</ConfirmProvider>;
  }
  render(
    <ConfirmProvider>
      <Part name="outer">
        <Part name="middle">
          <Part name="inner" />
        </Part>
      </Part>
    </ConfirmProvider>,
  );
  const calls = ['outer', 'middle', 'inner'].map((name) => parts[name].confirm(name));
  await flush(parts.middle.dismissAll);
  const outcomes = [];
  for (const call of calls) outcomes.push(await outcomeOf(call));
  expect(outcomes).toEqual(['pending', dismissed('abort'), dismissed('abort')]);
});
