import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Activity, startTransition, useActionState, useEffect, useState } from 'react';
import { ConfirmProvider, Modal, useConfirm, useDeferred } from 'react-deferred-ui';
import { describe, expect, it } from 'vitest';
import { acting, advance, button, dismissed, fakeTimers, outcomeOf } from './support/app';

const ASKERS = {
  useConfirm: () => [useConfirm(), null],
  useDeferred() {
    const { start, request } = useDeferred();
    const modal = request && (
      <Modal title={request.input} onDismiss={request.dismiss}>
        <button onClick={() => request.resolve(true)}>Confirm</button>
      </Modal>
    );
    return [start, modal];
  },
};

function FormAction({ ask }) {
  const [answer, setAnswer] = useState();
  return (
    <form action={async () => setAnswer(await ask('Sure?'))}>
      <button>Go</button>
      <p>{`Answer: ${answer}`}</p>
    </form>
  );
}

function ActionState({ ask }) {
  const [answer, action] = useActionState(() => ask('Sure?'), undefined);
  return (
    <form action={action}>
      <button>Go</button>
      <p>{`Answer: ${answer}`}</p>
    </form>
  );
}

function Transition({ ask }) {
  const [answer, setAnswer] = useState();
  return (
    <>
      <button onClick={() => startTransition(async () => setAnswer(await ask('Sure?')))}>Go</button>
      <p>{`Answer: ${answer}`}</p>
    </>
  );
}

describe.each(Object.entries(ASKERS))('%s', (_, useAsk) => {
  it.each([FormAction, ActionState, Transition])('shows its modal inside a %o', async (Action) => {
    function Page() {
      const [ask, modal] = useAsk();
      return (
        <>
          <Action ask={ask} />
          {modal}
        </>
      );
    }
    render(
      <ConfirmProvider>
        <Page />
      </ConfirmProvider>,
    );
    await userEvent.click(button('Go'));
    await userEvent.click(button('Confirm'));
    expect(await screen.findByText('Answer: true')).toBeVisible();
    expect(document.querySelector('dialog')).toBeNull();
  });

  it('is dismissed when <Activity> hides it, and works again once shown', async () => {
    fakeTimers();
    let ask;
    let fromEffect;
    function Child({ asksOnShow }) {
      useEffect(() => void (asksOnShow && (fromEffect ??= ask('Back again?'))), [asksOnShow]);
      return null;
    }
    function Page(props) {
      const [start, modal] = useAsk();
      ask = start;
      return (
        <>
          <Child {...props} />
          {modal}
        </>
      );
    }
    const tree = (mode, asksOnShow) => (
      <ConfirmProvider>
        <Activity mode={mode}>
          <Page asksOnShow={asksOnShow} />
        </Activity>
      </ConfirmProvider>
    );
    const view = render(tree('visible'));
    const call = acting(ask)('Sure?');
    await advance(5000);
    view.rerender(tree('hidden'));
    expect(await outcomeOf(call)).toEqual(dismissed('unmount'));
    view.rerender(tree('visible', true));
    expect(await outcomeOf(fromEffect)).toBe('pending');
    expect(screen.getByRole('heading')).toHaveTextContent('Back again?');
  });
});
