import { Modal } from 'react-deferred-ui';
import { expect, it, vi } from 'vitest';
import { click, press } from './support/input';
import { find, gone, modals, render, renderModal, shown, track } from './support/page';

it("takes neither StrictMode's close nor a file input's cancel for its own", async () => {
  const { onDismiss, dialog } = await renderModal(<input type="file" aria-label="File" />);
  // No driver can press Cancel in the system's file picker.
  dialog.querySelector('input').dispatchEvent(new Event('cancel', { bubbles: true }));
  await shown();
  expect(onDismiss).not.toHaveBeenCalled();
});

it('leaves Escape to a plain <dialog> inside', async () => {
  const { onDismiss, dialog } = await renderModal(
    <>
      <button onClick={(event) => event.target.nextSibling.showModal()}>Inner</button>
      <dialog>
        <button>Inside</button>
      </dialog>
    </>,
  );
  await click(find('Inner'));
  await shown(2);
  await press('Escape');
  expect(await shown(1)).toBe(dialog);
  expect(onDismiss).not.toHaveBeenCalled();
});

it('leaves Escape to a Modal inside', async () => {
  const inner = vi.fn();
  const outer = vi.fn();
  render(
    <Modal title="Outer" onDismiss={outer}>
      <Modal title="Inner" onDismiss={inner} />
    </Modal>,
  );
  await shown(2);
  await press('Escape');
  expect([inner.mock.calls, outer.mock.calls]).toEqual([[['escape']], []]);
});

it.each([
  [
    'method',
    <form key="a" method="dialog">
      <button>Close</button>
    </form>,
  ],
  [
    'formMethod',
    <form key="b">
      <button formMethod="dialog">Close</button>
    </form>,
  ],
])('asks to close for %s="dialog"', async (_, form) => {
  const { onDismiss } = await renderModal(form);
  await click(find('Close'));
  await shown();
  expect(onDismiss.mock.calls).toEqual([['cancel']]);
});

it('takes a close request that is no key for Escape', async () => {
  const { onDismiss, dialog } = await renderModal();
  dialog.dispatchEvent(new Event('cancel', { cancelable: true }));
  expect(onDismiss.mock.calls).toEqual([['escape']]);
});

it('settles when the element is closed behind its back', async () => {
  const call = track(render().confirm('Sure?'));
  (await shown()).close();
  await expect.poll(() => call.state).toBe('cancel');
  await gone();
});

it('reopens when it is closed behind its back while it may not end', async () => {
  const call = track(render().confirm({ title: 'Sure?', onConfirm: () => new Promise(() => {}) }));
  const dialog = await shown();
  await press('Enter', 'Escape', 'Escape', 'Escape');
  dialog.close();
  await shown();
  expect([call.state, modals()]).toEqual(['pending', [dialog]]);
});
