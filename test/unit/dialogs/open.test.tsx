import { render, renderHook, screen } from '@testing-library/react';
import { createContext, forwardRef, lazy, memo, useContext, useState } from 'react';
import {
  ConfirmProvider,
  createDeferred,
  isDismissed,
  useAlert,
  useConfirm,
  useDialog,
  useDismissAll,
  usePrompt,
} from 'react-deferred-ui';
import { describe, expect, it, vi } from 'vitest';
import {
  acting,
  click,
  createProbe,
  dismissed,
  flush,
  outcomeOf,
  renderApp,
  resolved,
  withRenderErrors,
} from '../support/app';
import { isPending, unhandledDuring } from '../support/promises';

const error = new Error('No');

describe('answers', () => {
  it.each([
    ['red', 'red'],
    [false, false],
    [null, null],
    [undefined, true],
  ])('turns resolve(%o) into %o, and removes the dialog at once', async (value, answer) => {
    const probe = createProbe();
    const call = renderApp().open(probe.View, { text: 'Pick' });
    expect(screen.getByText('Pick')).toBeVisible();
    acting(probe.dialog.resolve)(value);
    expect(screen.queryByText('Pick')).toBeNull();
    expect(await call).toBe(answer);
    expect(await isPending(call.closed)).toBe(false);
    expect(probe.dialog.signal.aborted).toBe(false);
  });

  it('resolves with undefined on a dismissal, and takes no later answer', async () => {
    const probe = createProbe();
    const call = renderApp().open(probe.View);
    await flush(() => [probe.dialog.dismiss({ type: 'click' }), probe.dialog.resolve('late')]);
    expect(await call).toBeUndefined();
    expect(await call.outcome).toEqual(dismissed('cancel'));
    expect(probe.dialog.signal.aborted).toBe(true);
  });

  it('rejects on a dismissal with throwOnDismiss, without an unhandled rejection', async () => {
    const call = renderApp().open(createProbe().View, {}, { throwOnDismiss: true });
    expect(await unhandledDuring(() => flush(call.dismiss))).toEqual([]);
    await expect(call).rejects.toSatisfy((it) => isDismissed(it) && it.reason === 'abort');
  });

  it('reports a failure that nobody handles', async () => {
    const probe = createProbe();
    renderApp().open(probe.View);
    expect(await unhandledDuring(() => flush(() => probe.dialog.reject(error)))).toEqual([error]);
  });

  it('merges updates into the props', async () => {
    const call = renderApp().open(({ a, b }) => `${a} ${b}`, { a: 'Left', b: 3 });
    await flush(() => call.update({ b: 2 }));
    expect(screen.getByText('Left 2')).toBeVisible();
  });
});

describe('the tree', () => {
  it('renders in the nearest provider, with the context above it', () => {
    const Place = createContext('nowhere');
    const wrapper = ({ children }) => (
      <ConfirmProvider>
        <Place.Provider value="between">
          <ConfirmProvider>
            <Place.Provider value="below">{children}</Place.Provider>
          </ConfirmProvider>
        </Place.Provider>
      </ConfirmProvider>
    );
    const { result } = renderHook(useDialog, { wrapper });
    acting(result.current)(function Where() {
      return useContext(Place);
    });
    expect(screen.getByText('between')).toBeVisible();
  });

  it('gives every call fresh state, and keeps the state of a dialog underneath', async () => {
    function Counter({ name }) {
      const [count, setCount] = useState(0);
      return <button onClick={() => setCount(count + 1)}>{`${name} ${count}`}</button>;
    }
    const app = renderApp();
    const first = app.open(Counter, { name: 'first' });
    await click('first 0');
    const second = app.open(Counter, { name: 'second' });
    await click('second 0');
    await flush(second.dismiss);
    expect(screen.getByRole('button')).toHaveTextContent('first 1');
    await flush(() => [first.dismiss(), app.open(Counter, { name: 'third' })]);
    expect(screen.getByRole('button')).toHaveTextContent('third 0');
  });

  it('renders none of 1,000 callers, even with inline provider props', async () => {
    const onRender = vi.fn();
    const seen = new Set();
    let confirm;
    const Caller = memo(function Caller() {
      onRender();
      const functions = [useConfirm(), useDialog(), usePrompt(), useAlert(), useDismissAll()];
      [confirm] = functions;
      return null;
    });
    function Unmemoised() {
      seen.add(useConfirm());
      return null;
    }
    const tree = () => (
      <ConfirmProvider labels={{ ok: 'Fine' }} components={{}}>
        {Array.from({ length: 1000 }, (_, key) => (
          <Caller key={key} />
        ))}
        <Unmemoised />
      </ConfirmProvider>
    );
    const view = render(tree());
    onRender.mockClear();
    seen.clear();
    const call = acting(confirm)('Sure?');
    expect(seen.size).toBe(0);
    view.rerender(tree());
    view.rerender(tree());
    await click('Confirm');
    expect(await call).toBe(true);
    expect(onRender).not.toHaveBeenCalled();
    expect(seen.size).toBe(1);
  });
});

describe('boundaries', () => {
  it.each([
    [
      'throws',
      () => {
        throw error;
      },
    ],
    ['fails to load', lazy(() => Promise.reject(error))],
  ])('rejects the call of a dialog that %s, and nothing else', (_, Broken) =>
    withRenderErrors(async () => {
      const app = renderApp();
      const other = app.open(createProbe().View);
      expect(await outcomeOf(app.open(Broken))).toEqual({ status: 'rejected', error });
      expect(await outcomeOf(other)).toBe('pending');
      expect(screen.getByText('The app')).toBeVisible();
      expect(screen.getByText('Probe')).toBeVisible();
    }),
  );

  it('hides nothing while a dialog loads', async () => {
    const app = renderApp();
    const chunk = createDeferred();
    app.open(() => <p>Earlier</p>);
    const call = app.open(lazy(() => chunk.promise));
    expect(screen.getByText('The app')).toBeVisible();
    expect(screen.getByText('Earlier')).toBeVisible();
    const probe = createProbe();
    await flush(() => chunk.resolve({ default: probe.View }));
    await flush(() => probe.dialog.resolve(1));
    expect(await outcomeOf(call)).toEqual(resolved(1));
  });

  it('opens memo and forwardRef components', () => {
    const app = renderApp();
    app.open(memo(() => <p>Memo</p>));
    app.open(forwardRef((_, ref) => <p ref={ref}>Forward</p>));
    expect(screen.getAllByText(/Memo|Forward/)).toHaveLength(2);
  });
});

describe("a programmer's mistake", () => {
  it.each([useConfirm, usePrompt, useAlert, useDialog, useDismissAll])(
    'names the missing provider for %o',
    (hook) =>
      withRenderErrors(() => {
        expect(() => renderHook(hook)).toThrow(
          `react-deferred-ui: ${hook.name}() was called outside <ConfirmProvider>. Wrap your app in one.`,
        );
      }),
  );

  it.each([
    ['open', [<p key="element" />], 'Pass Foo, not <Foo />'],
    ['open', [undefined], 'not given a component'],
    ['confirm', [], 'Pass { title }'],
    ['alert', [<p key="element" />], 'Pass { title }'],
    ['confirm', [{ title: 'T', timeout: NaN }], 'from 0 to Infinity'],
    ['confirm', [{ title: 'T', tone: 'red' }], "'default' or 'danger'"],
    ['confirm', [{ title: 'T', onConfirm: Promise.resolve() }], 'onConfirm is not a function'],
    ['prompt', [{ title: 'T', validate: /x/ }], 'validate is not a function'],
  ])('throws at once from %s (%#), and shows nothing', (name, args, fix) => {
    const app = renderApp();
    expect(() => app[name](...args)).toThrow(fix);
    expect(document.querySelector('dialog')).toBeNull();
  });

  it('refuses a dialogs prop that createDialogs did not make', () =>
    withRenderErrors(() => {
      expect(() => render(<ConfirmProvider dialogs={{}} />)).toThrow('createDialogs()');
    }));
});
