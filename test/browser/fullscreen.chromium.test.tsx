import { expect, it, onTestFinished } from 'vitest';
import { click } from './support/input';
import { addToBody, find, frames, isOnTop, render, shown } from './support/page';

it('stays above a fullscreen element when a toast appears', async () => {
  const player = addToBody('<div style="background: gray"><button>Enlarge</button></div>');
  const { confirm } = render();
  player.onclick = () => player.requestFullscreen();
  onTestFinished(() => document.fullscreenElement && document.exitFullscreen());
  await click(find('Enlarge'));
  await expect.poll(() => document.fullscreenElement).toBe(player);

  confirm('Stop watching?');
  const dialog = await shown();
  addToBody('<p role="status" style="position: fixed; bottom: 0">Saved for later</p>');
  await frames();
  expect([dialog.matches(':modal'), isOnTop(find('Confirm'))]).toEqual([true, true]);
});
