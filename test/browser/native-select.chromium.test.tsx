import { expect, it } from 'vitest';
import { click, press } from './support/input';
import { CORNER, leavesTopLayer, pause, pauseAfterInput, TOAST } from './support/overlays';
import { addToBody, renderModal } from './support/page';

async function openSelect() {
  const { dialog } = await renderModal(
    <select aria-label="Size">
      <option>Small</option>
      <option>Large</option>
    </select>,
  );
  const select = dialog.querySelector('select');
  await click(select);
  await pauseAfterInput();
  return select;
}

it('leaves a native select open when a chat window appears', async () => {
  const select = await openSelect();
  addToBody(`<div style="${CORNER}">How can we help? <button>Chat</button></div>`);
  await pause();
  expect(select.matches(':open')).toBe(true);
  await press('Escape');
});

it('shows a toast only once a native select has closed', async () => {
  const select = await openSelect();
  addToBody(TOAST);
  await pause();
  expect(select.matches(':open')).toBe(true);
  await press('Escape');
  await leavesTopLayer();
});
