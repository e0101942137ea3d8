import { Modal } from 'react-deferred-ui';
import { describe, expect, it, vi } from 'vitest';
import { advanceClock, advancePastInput, withFakeClock } from './support/clock';
import { centreOf, click, input, moveTo, press, type } from './support/input';
import { CENTRE, CORNER, COVER, isRemoved, leavesTopLayer, TOAST } from './support/overlays';
import {
  addStyle,
  addToBody,
  find,
  focused,
  frames,
  isOnTop,
  modals,
  render,
  renderModal,
  shown,
  track,
} from './support/page';

withFakeClock();

const DRAWER = 'position: fixed; inset: 0 0 0 auto; width: 150px; z-index: 1001; background: white';
const PICK = '<button>Pick</button>';

async function expectUsable(text) {
  await leavesTopLayer();
  await frames();
  const onClick = vi.fn();
  await click(Object.assign(find(text), { onclick: onClick }));
  expect(onClick).toHaveBeenCalledOnce();
}

describe('a button in the modal can open', () => {
  const overlays = [
    [
      'a dialog',
      [`<div style="${COVER}"><div role="dialog" style="${CENTRE}">${PICK}</div></div>`],
    ],
    [
      'a drawer with a backdrop',
      [`<div style="${COVER}"></div>`, `<div style="${DRAWER}">${PICK}</div>`],
    ],
    ['a drawer without a backdrop', [`<div role="dialog" style="${DRAWER}">${PICK}</div>`]],
    ['a popover at the edge', [`<div style="${CORNER}">Colours ${PICK}</div>`]],
  ];
  const ways = [
    ['a click', () => click(find('More'))],
    ['Enter', () => press('Enter')],
  ];
  it.each(overlays.flatMap(([name, parts]) => ways.map(([way, act]) => [name, way, parts, act])))(
    '%s, by %s',
    async (_, __, parts, act) => {
      await renderModal(<button onClick={() => parts.forEach(addToBody)}>More</button>);
      await act();
      await expectUsable('Pick');
    },
  );

  it('a drawer that slides in from outside the window', async () => {
    addStyle('@keyframes slide { from { translate: 100% } }');
    const html = `<div style="${DRAWER}; animation: slide 100ms 700ms backwards">${PICK}</div>`;
    await renderModal(<button onClick={() => addToBody(html)}>More</button>);
    await click(find('More'));
    await Promise.all(document.getAnimations().map(({ finished }) => finished));
    await expectUsable('Pick');
  });
});

it('shows a session-expiry dialog that opens by itself, and keeps Enter from its buttons', async () => {
  const call = track(render().confirm('Delete?'));
  await shown();
  const onClick = vi.fn();
  addToBody(
    `<div style="${COVER}"><div role="alertdialog" style="${CENTRE}"><button>Sign out</button></div></div>`,
  );
  find('Sign out').onclick = onClick;
  await expect.poll(() => document.activeElement.role).toBe('alertdialog');
  await press('Enter');
  expect([call.state, onClick.mock.calls]).toEqual(['pending', []]);
  await press('Tab', 'Enter');
  expect(onClick).toHaveBeenCalledOnce();
});

describe('a tooltip shows', () => {
  function addTooltip({ currentTarget }, role = '') {
    const { left, bottom } = currentTarget.getBoundingClientRect();
    addToBody(
      `<p ${role} style="position: fixed; margin: 0; left: ${left}px; top: ${bottom + 4}px">A longer hint</p>`,
    );
  }
  const expectTooltip = () => expect.poll(() => isOnTop(find('A longer hint', 'p'))).toBe(true);

  it.each([
    ['on plain text', {}],
    ['at the side of the window', { width: '100%' }],
  ])('without a role %s', async (_, style) => {
    await input(moveTo({ x: 5, y: 5 }));
    await renderModal(<span onMouseEnter={addTooltip}>Term</span>, { style });
    await input(moveTo(centreOf(find('Term', 'span'))));
    await expectTooltip();
  });

  it('when Tab reaches its button', async () => {
    const help = <button onFocus={(event) => addTooltip(event, 'role="tooltip"')}>Help</button>;
    await renderModal(
      <>
        <input aria-label="Name" />
        {help}
      </>,
      { style: { width: '100%' } },
    );
    await press('Tab');
    await expectTooltip();
    expect(focused()).toBe('Help');
  });
});

it('shows a mention list, and leaves the typing in the field', async () => {
  function onChange({ target }) {
    if (target.value !== 'a') return;
    addToBody(`<ul role="listbox" tabindex="-1" style="${CORNER}"><li>Ann</li></ul>`);
  }
  const { dialog } = await renderModal(<textarea aria-label="Comment" onChange={onChange} />);
  await type('a');
  await leavesTopLayer();
  await frames();
  await type('n');
  expect([dialog.querySelector('textarea').value, isOnTop(find('Ann', 'li'))]).toEqual([
    'an',
    true,
  ]);
});

it('shows five window-wide toasts', async () => {
  const toaster = addToBody(
    '<div aria-live="polite" style="position: fixed; inset: auto 0 0"></div>',
  );
  await renderModal();
  toaster.innerHTML =
    '<p style="height: 70px; background: white">Sent <button>Undo</button></p>'.repeat(5);
  await expectUsable('Undo');
});

it("shows a bank's backdrop and the frame that follows it during an action", async () => {
  async function onConfirm() {
    addToBody(`<div style="${COVER}"></div>`);
    await advanceClock(1100);
    addToBody(`<iframe title="Bank" style="${DRAWER}; height: 100%"></iframe>`);
    await new Promise(() => {});
  }
  render().confirm({ title: 'Pay?', onConfirm });
  await shown();
  await press('Enter');
  await leavesTopLayer();
  const frame = document.querySelector('iframe');
  expect([isOnTop(frame), isOnTop(find('Confirm'))]).toEqual([true, false]);
});

it.each([
  ['with a backdrop', COVER],
  ['without a backdrop', CENTRE],
])('gives the typing to a command palette %s that Ctrl+K opens', async (_, style) => {
  function onKeyDown(event) {
    if (event.key !== 'k' || !event.ctrlKey) return;
    event.preventDefault();
    addToBody(`<div role="dialog" style="${style}"><input aria-label="Search">
      <ul role="listbox" tabindex="-1"><li>Home</li></ul></div>`)
      .querySelector('input')
      .focus();
  }
  await renderModal(<input aria-label="Name" />, { onKeyDown });
  await input(['keydown', 'Control'], ['keydown', 'k'], ['keyup', 'k'], ['keyup', 'Control']);
  await expect.poll(focused).toBe('Search');
  await type('ho');
  expect(document.activeElement.value).toBe('ho');
});

it('keeps a toast from a stacked confirm above the lower modal', async () => {
  await renderModal();
  render().confirm({ title: 'Archive?', onConfirm: () => void addToBody(TOAST) });
  await shown(2);
  await click(find('Confirm'));
  await expect.poll(() => document.querySelectorAll('dialog').length).toBe(1);
  await expectUsable('Undo');
});

it('recognises a modal below whose opener is disabled', async () => {
  addStyle('body { overflow: hidden }');
  addToBody(`<div role="dialog" style="${CENTRE}"><button disabled>Theirs</button></div>`);
  await renderModal(<button>Save</button>);
  const onOutside = vi.fn();
  document.addEventListener('pointerdown', onOutside);
  await click(find('Save'));
  document.removeEventListener('pointerdown', onOutside);
  expect(onOutside).not.toHaveBeenCalled();
});

it.each(['visible', 'hidden'])(
  'does not move for a toast in a transformed container with overflow: %s',
  async (overflow) => {
    const container = addToBody(
      `<div style="transform: translate(30px, 40px); width: 300px; height: 100px; overflow: ${overflow}"></div>`,
    );
    addToBody('<div style="position: fixed; inset: 0; z-index: 5">Page</div>');
    const { dialog } = await renderModal(<button>Save</button>, { container });
    const before = dialog.getBoundingClientRect().toJSON();
    addToBody(TOAST);
    await advanceClock();
    expect(dialog.getBoundingClientRect().toJSON()).toEqual(before);
    expect([isOnTop(find('Save')), isOnTop(find('Undo'))]).toEqual([true, overflow === 'visible']);
  },
);

describe('after the last overlay has gone', () => {
  it('the modal is native again, with no animation and no blur, each time', async () => {
    const onBlur = vi.fn();
    const { dialog } = await renderModal(
      <>
        <button>First</button>
        <input aria-label="Name" onBlur={onBlur} />
      </>,
    );
    await press('Tab');
    const onAnimation = vi.fn();
    dialog.addEventListener('animationstart', onAnimation);
    for (const letter of 'ab') {
      const toast = addToBody(TOAST);
      await leavesTopLayer();
      toast.remove();
      await expect.poll(modals).toEqual([dialog]);
      await type(letter);
    }
    expect([document.activeElement.value, onBlur.mock.calls, onAnimation.mock.calls]).toEqual([
      'ab',
      [],
      [],
    ]);
  });

  it('no control gets the focus if the dialog itself had it', async () => {
    const onFocus = vi.fn();
    const { dialog } = await renderModal(<input aria-label="Name" />);
    await click(find('Title', 'h2'));
    dialog.addEventListener('focusin', ({ target }) => onFocus(target.localName));
    const toast = addToBody(TOAST);
    await leavesTopLayer();
    toast.remove();
    await expect.poll(modals).toEqual([dialog]);
    await press('Tab');
    addToBody(TOAST);
    await leavesTopLayer();
    expect(onFocus.mock.calls.flat().filter((name) => name !== 'span')).toEqual(['input']);
  });

  it('a click that began before that is not lost', async () => {
    const onClick = vi.fn();
    await renderModal(<button onClick={onClick}>Save</button>);
    const toast = addToBody(TOAST);
    await leavesTopLayer();
    await input(moveTo(centreOf(find('Save'))), ['down', 1]);
    toast.remove();
    await advanceClock(500);
    await input(['up', 1]);
    await expect.poll(() => [onClick.mock.calls.length, modals().length]).toEqual([1, 1]);
  });

  it('the focus still returns to the opener', async () => {
    const { confirm } = render(<button autoFocus>Opener</button>);
    confirm('Sure?');
    const dialog = await shown();
    const toast = addToBody(TOAST);
    await leavesTopLayer();
    toast.remove();
    await expect.poll(modals).toEqual([dialog]);
    await press('Escape');
    await isRemoved();
    expect(focused()).toBe('Opener');
  });

  it('the modal waits until the focus has left a frame', async () => {
    const { dialog } = await renderModal(
      <>
        <button>First</button>
        <iframe title="Card" srcDoc="<input>" />
      </>,
    );
    const toast = addToBody(TOAST);
    await leavesTopLayer();
    await click(dialog.querySelector('iframe'));
    toast.remove();
    await advancePastInput();
    expect(modals()).toEqual([]);
    await click(find('First'));
    await expect.poll(modals).toEqual([dialog]);
  });
});

describe('focus that lands on the page', () => {
  it('goes to the title, where Enter confirms nothing', async () => {
    const call = track(render(<button>Page</button>).confirm('Delete?'));
    await shown();
    addToBody(TOAST);
    await leavesTopLayer();
    find('Page').focus();
    await press('Enter');
    expect([focused(), call.state]).toEqual(['Delete?', 'pending']);
  });

  it('goes to the dialog if that has no title', async () => {
    render(
      <>
        <button>Page</button>
        <Modal aria-label="Viewer">
          <button>Close</button>
        </Modal>
      </>,
    );
    await shown();
    addToBody(TOAST);
    await leavesTopLayer();
    find('Page').focus();
    expect(focused()).toBe('Viewer');
  });
});
