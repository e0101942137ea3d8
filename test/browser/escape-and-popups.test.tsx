import { Modal, StepForm, Wizard } from 'react-deferred-ui';
import { describe, expect, it, vi } from 'vitest';
import { BACKDROP, centreOf, click, clickAt, input, moveTo, press, type } from './support/input';
import { addToBody, find, focused, gone, render, renderModal, shown } from './support/page';

const FLOATING = { position: 'absolute', padding: 20, background: 'white' };
const DISMISSALS = [
  ['escape', () => press('Escape')],
  ['backdrop', () => clickAt(BACKDROP)],
];

describe.each(DISMISSALS)('a dismissal by %s', (reason, dismiss) => {
  it.each([
    ['inside', <p key="tip" role="tooltip" style={FLOATING} />, () => {}],
    [
      'in the body',
      null,
      () => addToBody('<ul role="listbox" style="position: fixed; top: 0; padding: 20px"></ul>'),
    ],
  ])('goes to a popup %s first, and to the modal if that ignores it', async (_, content, open) => {
    const { onDismiss } = await renderModal(content);
    open();
    await dismiss();
    expect(onDismiss).not.toHaveBeenCalled();
    // WebKit's driver would take two clicks in a row for a double click.
    await new Promise((done) => setTimeout(done, 600));
    await dismiss();
    expect(onDismiss.mock.calls).toEqual([[reason]]);
  });

  it('is not held up by a list that is always expanded', async () => {
    const { onDismiss } = await renderModal(
      <>
        <input role="combobox" aria-label="Command" aria-expanded aria-controls="list" />
        <ul role="listbox" id="list" style={{ padding: 20 }} />
      </>,
    );
    await dismiss();
    expect(onDismiss.mock.calls).toEqual([[reason]]);
  });
});

describe('Escape belongs first to', () => {
  it('a search field with text', async () => {
    const { onDismiss } = await renderModal(<input type="search" aria-label="Search" />);
    await type('ab');
    await press('Escape');
    expect(onDismiss).not.toHaveBeenCalled();
    await press('Escape');
    expect(onDismiss.mock.calls).toEqual([['escape']]);
  });

  it('a popover in a shadow root', async () => {
    const { onDismiss, dialog } = await renderModal(<p />);
    const root = dialog.querySelector('p').attachShadow({ mode: 'open' });
    root.innerHTML = '<button popovertarget="tip">Tip</button><span id="tip" popover>Text</span>';
    await click(root.firstChild);
    await press('Escape');
    await shown();
    expect([root.querySelector(':popover-open'), onDismiss.mock.calls]).toEqual([null, []]);
    await press('Escape');
    expect(onDismiss.mock.calls).toEqual([['escape']]);
  });
});

it('returns the focus to the button of a popovertarget menu', async () => {
  const { confirm } = render(
    <>
      <button popoverTarget="menu">Actions</button>
      <div id="menu" popover="auto">
        <button onClick={() => confirm('Sure?')}>Delete</button>
      </div>
    </>,
  );
  await click(find('Actions'));
  await click(find('Delete'));
  await shown();
  await press('Escape');
  await gone();
  expect(focused()).toBe('Actions');
});

it('lets no pointer, mouse or key event bubble to what rendered it', async () => {
  const heard = [];
  const names = [
    ...['Down', 'Up', 'Move', 'Over', 'Out'].flatMap((phase) => [
      `Pointer${phase}`,
      `Mouse${phase}`,
    ]),
    ...['KeyDown', 'KeyUp', 'Click', 'ContextMenu', 'TouchStart', 'TouchEnd'],
  ];
  const spies = (who) =>
    Object.fromEntries(names.map((name) => [`on${name}`, () => heard.push(`${who} ${name}`)]));
  render(
    <div {...spies('row')}>
      <Modal title="Title" {...spies('modal')}>
        <button>Inside</button>
      </Modal>
    </div>,
  );
  await shown();
  await click(find('Inside'));
  await input(moveTo(BACKDROP));
  await press('a');
  // No driver has a finger, and a real right click would open the browser's menu.
  for (const name of ['contextmenu', 'touchstart', 'touchend']) {
    find('Inside').dispatchEvent(new Event(name, { bubbles: true }));
  }
  expect([...new Set(heard)].sort()).toEqual(names.map((name) => `modal ${name}`).sort());
});

it('swallows nothing outside a wizard in the page', async () => {
  const onKeyUp = vi.fn((event) => event.defaultPrevented);
  const Step = () => <StepForm title="Step" />;
  render(<input aria-label="Outside" autoFocus onKeyUp={onKeyUp} />);
  await input(moveTo(centreOf(document.activeElement)), ['keydown', 'a']);
  render(<Wizard flow={({ step }) => step('a', Step)} />);
  await expect.poll(() => find('Next')).toBeTruthy();
  await input(['keyup', 'a']);
  expect(onKeyUp.mock.results.map(({ value }) => value)).toEqual([false]);
});
