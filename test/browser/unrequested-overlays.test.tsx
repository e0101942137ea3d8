import { useState } from 'react';
import { useConfirm } from 'react-deferred-ui';
import { createPortal } from 'react-dom';
import { describe, expect, it, vi } from 'vitest';
import { advanceClock, withFakeClock } from './support/clock';
import { click, press, type } from './support/input';
import {
  addBanner,
  BOTTOM_BAR,
  CENTRE,
  CORNER,
  COVER,
  isRemoved,
  leavesTopLayer,
  TOAST,
} from './support/overlays';
import {
  addStyle,
  addToBody,
  find,
  focused,
  isOnTop,
  modals,
  render,
  renderModal,
  shown,
  track,
} from './support/page';

withFakeClock();

const SPINNER = `<div role="status" style="${COVER}">Loading…</div>`;

describe('a confirm stays on top', () => {
  it.each([
    ['in the page', (spinner) => spinner],
    ['in a portal', (spinner) => createPortal(spinner, document.body)],
  ])('of a spinner %s that the same click shows', async (_, place) => {
    const answers = [];
    function Page() {
      const confirm = useConfirm();
      const [isBusy, setBusy] = useState(false);
      async function remove() {
        setBusy(true);
        answers.push(await confirm('Delete?'));
      }
      const style = { position: 'fixed', inset: 0, background: 'white' };
      return (
        <>
          <button onClick={remove}>Delete</button>
          {isBusy &&
            place(
              <div role="status" style={style}>
                Loading…
              </div>,
            )}
        </>
      );
    }
    render(<Page />);
    await click(find('Delete'));
    await shown();
    await advanceClock();
    expect(modals()).toHaveLength(1);
    await click(find('Confirm'));
    await expect.poll(() => answers).toEqual([true]);
  });

  it.each([
    ['a spinner with a role', SPINNER],
    ['a spinner without a role', `<div style="${COVER}"><i></i></div>`],
    ['an empty backdrop', `<div style="${COVER}"></div>`],
    [
      'a progress overlay',
      `<div style="${COVER}"><progress></progress><button>Stop</button></div>`,
    ],
    ['an app shell', `<div style="${COVER}"><main><button>Home</button></main></div>`],
    ['a thick progress bar', '<div style="position: fixed; inset: 0 0 auto; height: 6px"></div>'],
    [
      'a cookie banner',
      `<div id="cookie-notice" style="${BOTTOM_BAR}"><button>Accept</button></div>`,
    ],
  ])('of %s that appears during its action', async (_, html) => {
    const onConfirm = () => new Promise(() => addToBody(html));
    render().confirm({ title: 'Delete?', onConfirm });
    const dialog = await shown();
    await click(find('Confirm'));
    await advanceClock();
    expect(modals()).toEqual([dialog]);
  });

  it.each([
    ['position: fixed', 'position: fixed; inset: 0'],
    ['position: absolute', 'position: absolute; inset: 0; z-index: 1'],
    ['a transform', 'height: 100vh; transform: translateZ(0)'],
  ])('after a toast in an app shell with %s', async (_, style) => {
    const shell = addToBody(
      `<div style="${style}; background: white"><p>Files</p><div></div></div>`,
    );
    const call = track(render().confirm('Delete?'));
    await shown();
    shell.lastElementChild.innerHTML = TOAST;
    await advanceClock();
    expect(isOnTop(find('Confirm'))).toBe(true);
    await click(find('Confirm'));
    await expect.poll(() => call.state).toBe(true);
  });

  it.each([
    [
      'a chat',
      `<div role="log" aria-live="polite" style="${CENTRE}"><b>Hello</b></div>`,
      'Anyone?',
    ],
    ['a progress overlay', `<div role="status" style="${COVER}"><b>Packing</b></div>`, 'Sending'],
    ['an upload counter', `<div role="status" style="${CORNER}"><b>Sent 10%</b></div>`, 'Sent 20%'],
    [
      'a status in the middle',
      `<div role="status" style="${CENTRE}"><b>Packing</b></div>`,
      'Sending',
    ],
  ])('when the text of %s changes', async (_, html, text) => {
    const box = addToBody(html);
    const { dialog } = await renderModal();
    box.querySelector('b').textContent = text;
    await advanceClock();
    expect(modals()).toEqual([dialog]);
  });

  it('of banners with the highest z-index while a toast shows, and restores their z-index', async () => {
    addStyle('#old { z-index: 2147483647 !important }');
    const old = addToBody(
      `<section><p>Text</p><div id="old" style="${CENTRE}">Old</div></section>`,
    );
    const call = render().confirm('Delete?');
    await shown();
    addToBody(TOAST);
    await leavesTopLayer();
    const late = addBanner('z-index: 2147483647');
    await advanceClock();
    const elements = [find('Confirm'), find('Undo'), find('Accept all')];
    expect(elements.map(isOnTop)).toEqual([true, true, false]);
    call.dismiss();
    await isRemoved();
    const zIndexes = [old.lastElementChild, late].map((it) => getComputedStyle(it).zIndex);
    expect(zIndexes.map(Number).every((zIndex) => zIndex > 2.1e9)).toBe(true);
  });
});

describe('the modal stays native, and one Escape closes it,', () => {
  const square = (size) => `width: ${size}px; height: ${size}px`;
  it.each([
    ['a chat bubble', `<button style="${CORNER}; ${square(60)}">Chat</button>`],
    ['a chat window', `<div role="dialog" style="${CORNER}; ${square(300)}"><input></div>`],
    ['an ad', `<div style="${CORNER}"><iframe title="Ad"></iframe></div>`],
    ['a progress bar', '<div style="position: fixed; inset: 0 0 auto; height: 8px"></div>'],
    [
      'a devtools button',
      `<button style="position: fixed; left: 12px; bottom: 12px; ${square(48)}">N</button>`,
    ],
    [
      "a password manager's icon",
      `<vault-icon style="position: fixed; left: 560px; top: 300px; ${square(24)}"></vault-icon>`,
    ],
    [
      'an off-screen measuring box',
      '<div style="position: absolute; left: -600px; top: 100px">Some text</div>',
    ],
    [
      'a consent dialog with a backdrop',
      `<div class="consent" style="${COVER}"><button>Accept</button></div>`,
    ],
  ])('after %s appears while the user types', async (_, html) => {
    const { dialog, onDismiss } = await renderModal(<input aria-label="Name" />);
    await type('a b');
    addToBody(html);
    await advanceClock();
    expect([modals(), focused()]).toEqual([[dialog], 'Name']);
    await press('Escape');
    expect(onDismiss.mock.calls).toEqual([['escape']]);
  });
});

describe('a late cookie banner', () => {
  it.each([
    ['alone', () => {}],
    ['while a toast shows', () => (addToBody(TOAST), leavesTopLayer())],
  ])('does not take the Enter meant for Confirm, %s', async (_, prepare) => {
    const call = track(render().confirm('Delete?'));
    await shown();
    await prepare();
    const onAccept = vi.fn();
    addBanner();
    Object.assign(find('Accept all'), { onclick: onAccept }).focus();
    await advanceClock();
    await press('Enter');
    await isRemoved();
    expect([call.state, onAccept.mock.calls]).toEqual([true, []]);
  });

  it('does not interrupt typing in a frame', async () => {
    const { dialog } = await renderModal(
      <iframe title="Card" srcDoc="<input style='width: 100%; height: 130px'>" />,
    );
    const frame = dialog.querySelector('iframe');
    await expect.poll(() => frame.contentDocument.querySelector('input')).not.toBeNull();
    await click(frame);
    await type('42');
    addBanner().querySelector('button').focus();
    await advanceClock();
    await type('42');
    expect(frame.contentDocument.querySelector('input').value).toBe('4242');
  });
});

describe('an element with role="dialog" that is not a modal', () => {
  it.each([
    ['a cookie banner', addBanner],
    [
      'a closed drawer',
      () =>
        addToBody(
          '<div role="dialog" aria-modal="true" style="position: fixed; inset: 0 auto 0 -300px; width: 300px">Menu</div>',
        ),
    ],
  ])('does not keep clicks from the document: %s', async (_, add) => {
    add();
    await renderModal(<button>Save</button>);
    const onClick = vi.fn();
    document.addEventListener('click', onClick);
    await click(find('Save'));
    document.removeEventListener('click', onClick);
    expect(onClick).toHaveBeenCalledOnce();
  });
});

describe('data-rdu-overlay', () => {
  it.each([
    ['in the body', (html) => addToBody(html)],
    [
      'inside the page',
      (html) => document.querySelector('section').insertAdjacentHTML('beforeend', html),
    ],
  ])('"allow" shows a box %s above the modal', async (_, add) => {
    render(<section>Text</section>);
    const { onDismiss } = await renderModal();
    add(`<button data-rdu-overlay="allow" style="${CORNER}">Help</button>`);
    await leavesTopLayer();
    expect(isOnTop(find('Help'))).toBe(true);
    await press('Escape');
    expect(onDismiss.mock.calls).toEqual([['escape']]);
  });

  it.each([
    ['a toast', TOAST],
    ['a popup', `<ul role="listbox" style="${CENTRE}"><li>One</li></ul>`],
  ])('"ignore" keeps %s beneath the modal', async (_, html) => {
    const { dialog } = await renderModal();
    addToBody(`<div data-rdu-overlay="ignore">${html}</div>`);
    await advanceClock();
    expect(modals()).toEqual([dialog]);
  });
});

describe('where the app has to be explicit', () => {
  const IGNORED = 'data-rdu-overlay="ignore"';
  const CONSENT = `<div ${IGNORED} role="dialog" aria-modal="true" style="${BOTTOM_BAR}"><button>Agree</button></div>`;

  it('"ignore" keeps a pinned toolbar beneath the modal when a click mounts it again', async () => {
    const addToolbar = () =>
      addToBody(`<div ${IGNORED} style="${BOTTOM_BAR}"><button>Bold</button></div>`);
    const toolbar = addToolbar();
    const { dialog } = await renderModal(
      <button onClick={() => (toolbar.remove(), addToolbar())}>Save</button>,
    );
    await click(find('Save'));
    await advanceClock();
    expect(modals()).toEqual([dialog]);
  });

  it('"ignore" keeps a consent banner that calls itself modal beneath the modal', async () => {
    const { dialog } = await renderModal();
    addToBody(CONSENT);
    await advanceClock();
    expect(modals()).toEqual([dialog]);
  });

  it('"ignore" keeps that banner from counting as a modal below ours', async () => {
    addToBody(CONSENT);
    await renderModal(<button>Save</button>);
    const onClick = vi.fn();
    document.addEventListener('click', onClick);
    await click(find('Save'));
    document.removeEventListener('click', onClick);
    expect(onClick).toHaveBeenCalledOnce();
  });

  it('"allow" shows a chat widget that was on the page before the modal opened', async () => {
    addToBody(`<div data-rdu-overlay="allow" style="${CORNER}"><button>Chat</button></div>`);
    render().confirm('Sure?');
    await expect
      .poll(() => isOnTop(find('Chat')) && !!document.querySelector('dialog[open]'))
      .toBe(true);
  });
});

describe('overlays="none"', () => {
  it.each([
    ['Modal', () => renderModal(null, { overlays: 'none' })],
    ['the provider', () => (render(null, { overlays: 'none' }).confirm('Sure?'), shown())],
  ])('on %s stays native and observes nothing', async (_, open) => {
    const observe = vi.spyOn(MutationObserver.prototype, 'observe');
    await open();
    addToBody(TOAST);
    await advanceClock();
    const observed = observe.mock.calls.filter(([target]) => target === document.body);
    observe.mockRestore();
    expect([modals().length, observed]).toEqual([1, []]);
  });

  it('keeps a modal that opens over it native too', async () => {
    await renderModal(null, { overlays: 'none' });
    render().confirm('Sure?');
    await shown(2);
    addToBody(TOAST);
    await advanceClock();
    expect(modals()).toHaveLength(2);
  });
});
