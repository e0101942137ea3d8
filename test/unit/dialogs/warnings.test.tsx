import { render, renderHook } from '@testing-library/react';
import { Suspense, useState } from 'react';
import { ConfirmProvider, createDialogs, useConfirm } from 'react-deferred-ui';
import { describe, expect, it, vi } from 'vitest';
import { takeConsole } from '../../support/console';
import {
  acting,
  advance,
  click,
  fakeTimers,
  flush,
  renderApp,
  withRenderErrors,
} from '../support/app';

const warningAbout = (text) => [expect.stringContaining(text)];

describe('an onConfirm that returns a failure', () => {
  it.each([
    ['a Response that is not ok', new Response('', { status: 409 }), true],
    ["Supabase's result", { data: null, error: { message: 'Denied' } }, true],
    ["a Server Action's result", { ok: false }, true],
    ['a Response that is ok', new Response(''), false],
    ['a result without an error', { data: [], error: null }, false],
  ])('%s: warned of is %s', async (_, result, isWarned) => {
    const call = renderApp().confirm({ title: 'Delete?', onConfirm: () => result });
    await click('Confirm');
    expect([await call, takeConsole()]).toEqual([true, isWarned ? warningAbout('throw') : []]);
  });
});

describe('a confirm whose answer nobody reads', () => {
  async function ask(use, options = 'Delete?', button = 'Confirm') {
    const { result } = renderHook(useConfirm, { wrapper: ConfirmProvider });
    await flush(() => use(result.current(options)));
    await click(button);
    return takeConsole();
  }

  it.each(['Confirm', 'Cancel'])('is warned of when the user presses %s', async (button) => {
    expect(await ask((call) => !call, 'Delete?', button)).toEqual(warningAbout('await confirm'));
  });

  it.each([
    ['await', async (call) => await call],
    ['then', (call) => call.then(() => {})],
    ['Promise.all', (call) => Promise.all([call])],
    ['outcome', (call) => call.outcome],
  ])('is not warned of after %s', async (_, use) => {
    expect(await ask(use)).toEqual([]);
  });

  it('is not warned of with onConfirm, or in production', async () => {
    expect(await ask(() => {}, { title: 'Delete?', onConfirm() {} })).toEqual([]);
    vi.stubEnv('NODE_ENV', 'production');
    expect(await ask(() => {})).toEqual([]);
  });
});

it.each([
  [true, warningAbout('suspended')],
  [false, []],
])(
  'warns of a call whose provider is suspended for three seconds: %s',
  async (staysSuspended, warnings) => {
    fakeTimers();
    const dialogs = createDialogs();
    const never = new Promise(() => {});
    let setLoading;
    function Page() {
      const [isLoading, set] = useState(false);
      setLoading = set;
      if (isLoading) throw never;
      return null;
    }
    const page = (
      <Suspense>
        <ConfirmProvider dialogs={dialogs}>
          <Page />
        </ConfirmProvider>
      </Suspense>
    );
    const view = render(page);
    await flush(() => setLoading(true));
    acting(dialogs.alert)('Hello');
    await advance(2900);
    if (!staysSuspended) await flush(() => setLoading(false));
    await advance(100);
    expect(takeConsole()).toEqual(warnings);
    view.unmount();
  },
);

it.each([
  [
    'useNavigate() may be used only in the context of a <Router> component.',
    warningAbout('sees only the context above it'),
  ],
  ['Invalid date', []],
])('says where to look only if a crash suggests a missing context: %s', (message, warnings) =>
  withRenderErrors(async () => {
    const { outcome } = renderApp().open(() => {
      throw new Error(message);
    });
    await flush();
    expect([(await outcome).status, takeConsole()]).toEqual(['rejected', warnings]);
  }),
);
