import { expect, it, onTestFinished } from 'vitest';
import { click, press } from './support/input';
import { find, renderModal, shown } from './support/page';

it('asks once for each close request, also for one that cannot be cancelled', async () => {
  // An Escape that the modal never hears of stands in for Android's Back.
  const hide = (event) => event.stopImmediatePropagation();
  addEventListener('keydown', hide, true);
  onTestFinished(() => removeEventListener('keydown', hide, true));
  const { onDismiss, dialog } = await renderModal(<button>Inside</button>);
  const cancelable = [];
  dialog.addEventListener('cancel', (event) => cancelable.push(event.cancelable));

  // A click earns the page one cancellable request.
  await click(find('Inside'));
  await press('Escape', 'Escape');
  await expect.poll(() => onDismiss.mock.calls).toEqual([['escape'], ['cancel']]);
  expect(cancelable).toEqual([true, false]);
  expect(await shown()).toBe(dialog);
});
