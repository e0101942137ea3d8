import { Modal } from 'react-deferred-ui';
import { describe, expect, it, vi } from 'vitest';
import { press, type } from './support/input';
import {
  find,
  gone,
  modals,
  render,
  renderModal,
  renderOpener,
  shown,
  track,
} from './support/page';

describe('the key that opened a dialog', () => {
  it.each(['Enter', ' ', 'Escape'])('does not answer it: "%s"', async (key) => {
    let call;
    const onKeyDown = () => (call ??= track(dialogs.confirm('Sure?')));
    const dialogs = render(<input aria-label="Name" autoFocus onKeyDown={onKeyDown} />);
    await press(key);
    await shown();
    expect(call.state).toBe('pending');
    await press('Enter');
    expect(await call.call).toBe(true);
  });
});

describe('Enter', () => {
  it('activates the focused button, whichever it is', async () => {
    const call = track(render().confirm({ title: 'Sure?', tone: 'danger' }));
    await shown();
    await press('Enter');
    await expect.poll(() => call.state).toBe('cancel');
  });

  it('submits from a field only once that is allowed', async () => {
    const call = track(render().confirm({ title: 'Sure?', requireText: 'ab' }));
    await shown();
    await press('a', 'Enter');
    expect(call.state).toBe('pending');
    await press('b', 'Enter');
    await expect.poll(() => call.state).toBe(true);
  });

  it('does not submit the form that rendered the Modal', async () => {
    const [outer, inner] = [vi.fn(), vi.fn((event) => event.preventDefault())];
    render(
      <form onSubmit={outer} onKeyDown={outer}>
        <Modal title="Inner">
          <form onSubmit={inner}>
            <input aria-label="Name" />
          </form>
        </Modal>
      </form>,
    );
    await shown();
    await type('a');
    await press('Enter');
    expect([inner.mock.calls.length, outer.mock.calls.length]).toEqual([1, 0]);
  });
});

describe('Escape', () => {
  it('dismisses only the top of several dialogs that opened with no gesture', async () => {
    const { confirm } = render();
    const calls = ['A', 'B', 'C'].map((title) => track(confirm(title)));
    await shown(3);
    for (const open of [2, 1, 0]) {
      await press('Escape');
      await shown(open);
      expect(calls.filter(({ state }) => state === 'pending')).toEqual(calls.slice(0, open));
    }
  });

  it('leaves a dialog that refuses open and in place, however often it is pressed', async () => {
    const { onDismiss, dialog } = await renderModal(
      <>
        <input aria-label="A" />
        <input aria-label="B" autoFocus />
      </>,
    );
    await press('Escape', 'Escape', 'Escape');
    expect(await shown()).toBe(dialog);
    expect(onDismiss.mock.calls).toEqual([['escape'], ['escape'], ['escape']]);
    expect(document.activeElement.ariaLabel).toBe('B');
  });

  it('works after the focused element has been removed', async () => {
    const calls = renderOpener(({ confirm }) => confirm('Sure?'));
    find('Open').click();
    await shown();
    document.activeElement.blur();
    await press('Escape');
    await gone();
    expect(calls[0].state).toBe('escape');
  });

  it.each(['preventDefault', 'stopPropagation'])(
    'belongs to a control that calls %s',
    async (method) => {
      const { onDismiss } = await renderModal(
        <input aria-label="Query" onKeyDown={(event) => event[method]()} />,
      );
      await press('Escape', 'Escape', 'Escape');
      await shown();
      expect(onDismiss).not.toHaveBeenCalled();
    },
  );

  it('closes a native popover inside first', async () => {
    const { onDismiss } = await renderModal(
      <>
        <button popoverTarget="tip">Tip</button>
        <p id="tip" popover="auto">
          Text
        </p>
      </>,
    );
    await press('Enter');
    expect(document.querySelector(':popover-open')).not.toBeNull();
    await press('Escape');
    await shown();
    expect([document.querySelector(':popover-open'), onDismiss.mock.calls]).toEqual([null, []]);
    await press('Escape');
    expect([onDismiss.mock.calls.length, modals().length]).toEqual([1, 1]);
  });
});
