import { Modal } from 'react-deferred-ui';
import { expect, it, vi } from 'vitest';
import { BACKDROP, centreOf, click, clickAt, drag } from './support/input';
import { addStyle, find, render, renderModal, renderOpener, shown } from './support/page';

it('asks to close for a click on the backdrop, and does not close itself', async () => {
  const { onDismiss } = await renderModal();
  await clickAt(BACKDROP);
  await shown();
  expect(onDismiss.mock.calls).toEqual([['backdrop']]);
});

it('ignores a drag that starts or ends inside', async () => {
  const { onDismiss, dialog } = await renderModal(null, {
    title: undefined,
    'aria-label': 'Empty',
  });
  await drag(centreOf(dialog), BACKDROP);
  await drag(BACKDROP, centreOf(dialog));
  expect(onDismiss).not.toHaveBeenCalled();
});

it('takes neither padding nor a scrollbar for the backdrop', async () => {
  addStyle('.rdu-modal { padding: 20px } .rdu-content { height: 200px }');
  const { onDismiss, dialog } = await renderModal(<div style={{ height: 900 }} />);
  const { left, right } = dialog.getBoundingClientRect();
  const { y } = centreOf(dialog);
  await clickAt({ x: left + 8, y });
  await clickAt({ x: right - 26, y });
  expect(onDismiss).not.toHaveBeenCalled();
});

it.each([{ role: 'alertdialog' }, { dismissOnBackdrop: false }])(
  'is ignored with %o',
  async (props) => {
    const { onDismiss } = await renderModal(null, props);
    await clickAt(BACKDROP);
    expect(onDismiss).not.toHaveBeenCalled();
  },
);

it('takes a click that comes the moment the dialog is there', async () => {
  const calls = renderOpener(({ confirm }) => confirm('Sure?'));
  await click(find('Open'));
  await click(find('Confirm'));
  await expect.poll(() => calls[0].state).toBe(true);
});

it('keeps its clicks from the row that rendered it', async () => {
  const [onRowClick, onModalClick] = [vi.fn(), vi.fn()];
  render(
    <div onClick={onRowClick}>
      <Modal title="Title" onClick={onModalClick} />
    </div>,
  );
  await click(await shown());
  expect([onRowClick.mock.calls.length, onModalClick.mock.calls.length]).toEqual([0, 1]);
});
