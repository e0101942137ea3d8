import { Modal, useModalContainer } from 'react-deferred-ui';
import { createPortal } from 'react-dom';
import { describe, expect, it, vi } from 'vitest';
import { advanceClock, withFakeClock } from './support/clock';
import { BACKDROP, centreOf, click, clickAt, input, moveTo, press, type } from './support/input';
import { CORNER, isRemoved, leavesTopLayer, TOAST } from './support/overlays';
import {
  addStyle,
  addToBody,
  find,
  focused,
  frames,
  gone,
  isOnTop,
  modals,
  render,
  renderModal,
  renderOpener,
  shown,
  track,
} from './support/page';

withFakeClock();

const OVERLAY = `<div style="position: fixed; inset: 0; background: white">
  <input aria-label="Code"><button>Verify</button></div>`;
const shiftTab = () =>
  input(['keydown', 'Shift'], ['keydown', 'Tab'], ['keyup', 'Tab'], ['keyup', 'Shift']);

describe('a toast', () => {
  it.each([
    ['added to the body', () => addToBody(TOAST)],
    [
      'added to a live region in the app',
      () => {
        document.querySelector('section').innerHTML = TOAST.replace('role="status"', '');
      },
    ],
  ])('%s can be used, and moves neither the focus nor the modal', async (_, showToast) => {
    render(
      <div style={{ isolation: 'isolate' }}>
        <button autoFocus>Opener</button>
        <section aria-live="polite" />
      </div>,
    );
    const { onDismiss, dialog } = await renderModal(<input aria-label="Name" />);
    const [onBlur, onUndo, place] = [vi.fn(), vi.fn(), dialog.getBoundingClientRect().toJSON()];
    document.activeElement.onblur = onBlur;
    showToast();
    await leavesTopLayer();
    expect([onBlur.mock.calls, dialog.getBoundingClientRect().toJSON()]).toEqual([[], place]);
    find('Undo').onclick = onUndo;
    await click(find('Undo'));
    expect([onUndo.mock.calls.length, onDismiss.mock.calls]).toEqual([1, []]);
    await press('Escape');
    expect(onDismiss.mock.calls).toEqual([['escape']]);
  });
});

it('lets an overlay that an action waits for be used, and hands it the focus', async () => {
  function challenge() {
    const overlay = addToBody(OVERLAY);
    overlay.querySelector('input').focus();
    return new Promise((done) => (find('Verify').onclick = () => done(overlay.remove())));
  }
  const calls = renderOpener(({ confirm }) => confirm({ title: 'Pay?', onConfirm: challenge }));
  await click(find('Open'));
  await shown();
  await press('Enter');
  await expect.poll(focused).toBe('Code');
  await type('12');
  expect(document.activeElement.value).toBe('12');
  await click(find('Verify'));
  await isRemoved();
  expect([calls[0].state, focused()]).toEqual([true, 'Open']);
});

it.each([
  ['fades in after a delay', 'opacity: 0; pointer-events: none', 'opacity: 1'],
  ['turns visible after a delay', 'visibility: hidden', 'visibility: visible'],
])('notices an overlay that %s, with no change to the document', async (_, from, to) => {
  addStyle(`@keyframes arrive { to { ${to} } }`);
  await renderModal();
  addToBody(`<p style="${CORNER}; ${from}; animation: arrive 50ms 400ms forwards">Tip</p>`);
  await leavesTopLayer();
});

it('makes room for an overlay before its entrance has begun to show it', async () => {
  addStyle('@keyframes arrive { from { opacity: 0; pointer-events: none } }');
  await renderModal();
  const tip = addToBody(`<p style="${CORNER}; animation: arrive 1s paused">Tip</p>`);
  await leavesTopLayer();
  expect(getComputedStyle(tip).opacity).toBe('0');
});

describe('outside the top layer, the modal', () => {
  it('keeps the page out of reach of pointer and Tab, and leaves it as it was', async () => {
    const onPage = vi.fn();
    const { confirm } = render(
      <button
        style={{ position: 'fixed', left: 0, top: 280, height: 40, zIndex: 99_999 }}
        onClick={onPage}
      >
        Page
      </button>,
    );
    const toast = addToBody('<div></div>');
    const before = document.documentElement.outerHTML;
    const call = confirm('Sure?');
    await shown();
    toast.innerHTML = TOAST;
    await leavesTopLayer();
    await click(find('Page'));

    find('Confirm').focus();
    const stops = [];
    for (const move of [...Array(3).fill(() => press('Tab')), shiftTab, shiftTab, shiftTab]) {
      await move();
      // After the last thing in a document, Tab visits the browser.
      if (document.activeElement !== document.body && document.hasFocus()) stops.push(focused());
      else find('Cancel').focus();
    }
    expect([stops[0], stops.includes('Page'), onPage.mock.calls]).toEqual(['Undo', false, []]);
    find('Page').focus();
    expect(focused()).not.toBe('Page');

    call.dismiss();
    await isRemoved();
    toast.innerHTML = '';
    expect([document.documentElement.outerHTML, document.getAnimations()]).toEqual([before, []]);
  });

  it('keeps Tab going round once the overlay has gone', async () => {
    render(<button>Page</button>).confirm('Sure?');
    await shown();
    const toast = addToBody(TOAST);
    await leavesTopLayer();
    toast.remove();
    await frames();
    await press('Tab');
    expect(focused()).toBe('Cancel');
    await shiftTab();
    expect([focused(), document.querySelector('dialog').ariaModal]).toEqual(['Confirm', 'true']);
  });

  it('keeps the look and the job of its backdrop', async () => {
    addStyle('.rdu-modal::backdrop { background: rgb(1, 2, 3) }');
    const { onDismiss, dialog } = await renderModal();
    addToBody(TOAST);
    await leavesTopLayer();
    expect(getComputedStyle(dialog, '::before').backgroundColor).toBe('rgb(1, 2, 3)');
    await clickAt(BACKDROP);
    expect(onDismiss.mock.calls).toEqual([['backdrop']]);
  });

  it('keeps a lower dialog of ours inert, until its turn has come again', async () => {
    const { confirm, alert } = render();
    const [lower, upper] = [track(confirm('Lower')), track(alert('Upper'))];
    await shown(2);
    addToBody(TOAST);
    await leavesTopLayer();
    expect([find('Confirm').closest('dialog').inert, isOnTop(find('OK'))]).toEqual([true, true]);
    await press('Escape');
    await expect.poll(focused).toBe('Confirm');
    await press('Enter');
    await isRemoved();
    expect([lower.state, upper.state]).toEqual([true, 'escape']);
  });
});

describe('stays a native modal', () => {
  it.each([
    [
      'a change in the page',
      () => (document.querySelector('main').innerHTML += '<p role="alert">Hi</p>'),
    ],
    [
      'a text for screen readers',
      () => addToBody(TOAST.replace('white', 'white; width: 1px; height: 1px; overflow: hidden')),
    ],
    ['a hidden box', () => addToBody(OVERLAY.replace('white', 'white; visibility: hidden'))],
    [
      'a status in a fixed header',
      () => (document.querySelector('header b').textContent = 'Saved'),
    ],
  ])('for %s', async (_, change) => {
    addToBody(`<header style="${CORNER}">The app and its links <b role="status"></b></header>`);
    addToBody('<main>Text</main>');
    addToBody(TOAST);
    const { dialog } = await renderModal();
    change();
    await advanceClock();
    expect(modals()).toEqual([dialog]);
  });

  it('for a popup in its container', async () => {
    const Popup = () =>
      createPortal(
        <ul role="listbox" style={{ position: 'fixed', padding: 20 }} />,
        useModalContainer(),
      );
    const { dialog } = await renderModal(<Popup />);
    await advanceClock();
    expect(modals()).toEqual([dialog]);
  });

  it("over the app's own native modal", async () => {
    const theirs = addToBody('<dialog>Theirs</dialog>');
    theirs.showModal();
    render(<Modal title="Ours" />);
    await shown(2);
    addToBody(TOAST);
    await advanceClock();
    expect(modals()).toHaveLength(2);
    theirs.close();
  });
});

it('is not disturbed by a focus trap below, nor by a listener for clicks outside', async () => {
  const below = addToBody(`<div role="dialog" style="${CORNER}"><button>Theirs</button></div>`);
  const stop = new AbortController();
  const onOutside = vi.fn();
  function trap(event) {
    if (below.contains(event.target) || (event.key && event.key !== 'Tab')) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }
  for (const name of ['mousedown', 'click', 'keydown', 'focusin']) {
    document.addEventListener(name, trap, { capture: true, signal: stop.signal });
  }
  document.addEventListener('pointerdown', onOutside, { signal: stop.signal });
  try {
    const call = track(render().prompt('Name'));
    await click((await shown()).querySelector('input'));
    await type('ab');
    await press('Tab');
    expect(focused()).toBe('Cancel');
    await click(find('OK'));
    await gone();
    expect([call.state, onOutside.mock.calls]).toEqual(['ab', []]);
  } finally {
    stop.abort();
  }
});

it('keeps from an underlying modal the click that is left when a popup opens under a held button', async () => {
  addToBody(`<div role="dialog" style="${CORNER}"><button>Theirs</button></div>`);
  const { onDismiss } = await renderModal(
    <button onPointerDown={() => addToBody(OVERLAY)}>Choose</button>,
  );
  const [clicked, heardBelow, stop] = [[], [], new AbortController()];
  const options = { capture: true, signal: stop.signal };
  window.addEventListener('click', ({ target }) => clicked.push(target), options);
  document.addEventListener('click', ({ target }) => heardBelow.push(target), options);
  try {
    await input(moveTo(centreOf(find('Choose'))), ['down', 1]);
    await leavesTopLayer();
    await frames();
    await input(['up', 1]);
    expect([clicked, heardBelow, onDismiss.mock.calls]).toEqual([[document.body], [], []]);
    // Scripts close their popups this way.
    document.body.click();
    expect(heardBelow).toEqual([document.body]);
  } finally {
    stop.abort();
  }
});
