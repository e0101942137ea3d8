import { expect, it } from 'vitest';
import { click, press } from './support/input';
import { find, renderModal, shown } from './support/page';

it.each(['request-close', 'close'])(
  'asks to close for a button with command="%s"',
  async (command) => {
    const { onDismiss } = await renderModal(
      <button command={command} commandfor="ours">
        Close
      </button>,
      { id: 'ours' },
    );
    await click(find('Close'));
    await shown();
    expect(onDismiss.mock.calls).toEqual([['cancel']]);
  },
);

it("leaves the first Escape to the browser's own picker", async () => {
  const { onDismiss, dialog } = await renderModal(
    <select aria-label="Size">
      <option>Small</option>
      <option>Large</option>
    </select>,
  );
  await click(dialog.querySelector('select'));
  await expect.poll(() => dialog.querySelector('select:open')).not.toBeNull();
  await press('Escape');
  await expect.poll(() => dialog.querySelector('select:open')).toBeNull();
  expect(onDismiss).not.toHaveBeenCalled();
  await press('Escape');
  expect(onDismiss.mock.calls).toEqual([['escape']]);
});
