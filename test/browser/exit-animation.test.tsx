import { useState } from 'react';
import { Modal } from 'react-deferred-ui';
import { expect, it, vi } from 'vitest';
import { click, press } from './support/input';
import { addStyle, find, frames, gone, render, shown } from './support/page';

const LEAVING = 'dialog.rdu-modal[data-state=leaving]';
const SPIN = 'rdu-spin 1s infinite';

/** Dismisses a dialog while timers stand still, so that the one-second limit cannot help. */
async function leave(css) {
  addStyle(css);
  const call = render().alert({ title: 'Title', description: <i>Spinner</i> });
  const dialog = await shown();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  call.dismiss();
  await call;
  return { dialog, closed: call.closed.finally(() => vi.useRealTimers()) };
}

it.each([
  ['the built-in animation', '', true],
  [
    'a transition',
    `${LEAVING} { animation: none; opacity: 0; transition: opacity 0.2s } ${LEAVING}::backdrop { animation: none }`,
    true,
  ],
  ['an endless spinner inside', `i { display: block; animation: ${SPIN} }`, true],
  ['no animation', `${LEAVING}, ${LEAVING}::backdrop { animation: none }`, false],
  ['an endless animation', `${LEAVING}, ${LEAVING}::backdrop { animation: ${SPIN} }`, false],
])('is removed with %s', async (_, css, lingers) => {
  const { dialog, closed } = await leave(css);
  expect(dialog.isConnected).toBe(lingers);
  await closed;
  await frames();
  expect(dialog.isConnected).toBe(false);
});

it('is removed when its animation is cancelled', async () => {
  const { dialog, closed } = await leave(`${LEAVING} { animation-duration: 60s }`);
  dialog.getAnimations().forEach((animation) => animation.cancel());
  await closed;
  await frames();
  expect(dialog.isConnected).toBe(false);
});

function Editor({ onPageClick }) {
  const [name, setName] = useState('Notes');
  return (
    <>
      <button onClick={onPageClick ?? (() => setName('Again'))}>Page</button>
      <Modal open={!!name} title={name}>
        <button onClick={() => setName('')}>Close</button>
      </Modal>
    </>
  );
}

it('holds its content and its place while leaving, frees the page, and goes within its limit', async () => {
  addStyle(`${LEAVING} { animation-duration: 60s }`);
  const onPageClick = vi.fn();
  render(<Editor onPageClick={onPageClick} />);
  const dialog = await shown();
  const look = () => [dialog.textContent, dialog.getBoundingClientRect().toJSON()];
  const before = look();
  await click(find('Close'));
  expect([dialog.dataset.state, ...look()]).toEqual(['leaving', ...before]);
  await click(find('Page'));
  expect(onPageClick).toHaveBeenCalledOnce();
  await gone();
});

it('can open again while it is leaving', async () => {
  addStyle(`${LEAVING} { animation-duration: 60s }`);
  render(<Editor />);
  await shown();
  await click(find('Close'));
  find('Page').click();
  expect(await shown()).toHaveAccessibleName('Again');
  await press('Enter');
  await gone();
});
