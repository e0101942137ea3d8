import { expect, it } from 'vitest';
import { advanceClock, advancePastInput, withFakeClock } from './support/clock';
import { click, press } from './support/input';
import { CORNER, leavesTopLayer, TOAST } from './support/overlays';
import { addToBody, renderModal } from './support/page';

withFakeClock();

async function openSelect() {
  const { dialog } = await renderModal(
    <select aria-label="Size">
      <option>Small</option>
      <option>Large</option>
    </select>,
  );
  const select = dialog.querySelector('select');
  await click(select);
  await advancePastInput();
  return select;
}

it('leaves a native select open when a chat window appears', async () => {
  const select = await openSelect();
  addToBody(`<div style="${CORNER}">How can we help? <button>Chat</button></div>`);
  await advanceClock();
  expect(select.matches(':open')).toBe(true);
  await press('Escape');
});

it('shows a toast only once a native select has closed', async () => {
  const select = await openSelect();
  addToBody(TOAST);
  await advanceClock();
  expect(select.matches(':open')).toBe(true);
  await press('Escape');
  await leavesTopLayer();
});
