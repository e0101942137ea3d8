import { Activity, Suspense, use, useState } from 'react';
import { createDeferred, Modal, StepForm, useWizard, Wizard } from 'react-deferred-ui';

import { afterEach, describe, expect, it } from 'vitest';
import { page } from 'vitest/browser';
import styles from '../../src/ui/styles.css?inline';
import { click, press, type } from './support/input';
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
  shown,
  track,
} from './support/page';

const style = (element) => getComputedStyle(element);
const isDark = (element) => Number(/\d+/.exec(style(element).backgroundColor)[0]) < 100;
afterEach(() => page.viewport(800, 600));

describe('the look', () => {
  const DARK = { background: 'oklch(0.2 0.02 260)', fontFamily: 'monospace', direction: 'rtl' };
  const wrapper = <div style={{ ...DARK, minHeight: '100vh', '--rdu-radius': '3px' }} />;

  it('comes from a wrapper as large as the page', async () => {
    render(wrapper).confirm('Sure?');
    const dialog = await shown();
    const { fontFamily, direction, borderTopLeftRadius } = style(dialog);
    expect([isDark(dialog), fontFamily, direction, borderTopLeftRadius]).toEqual([
      true,
      'monospace',
      'rtl',
      '3px',
    ]);
  });

  it("does not come from a dark bar, or from the opener's own font", async () => {
    render(
      <header style={{ ...DARK, height: 80 }}>
        <button autoFocus>Open</button>
      </header>,
    ).confirm('Sure?');
    const dialog = await shown();
    expect([isDark(dialog), style(dialog).fontFamily]).toEqual([
      false,
      style(document.body).fontFamily,
    ]);
  });

  it("yields to the app's own rules and properties", async () => {
    addStyle('@layer app { .mine { font-family: cursive; --rdu-background: white } }');
    render(wrapper).confirm({ title: 'Sure?', className: 'mine' });
    const { fontFamily, color } = style(await shown());
    expect([fontFamily, color]).toEqual(['cursive', 'rgb(0, 0, 0)']);
  });

  it('shows the line breaks of a description', async () => {
    render().alert({ title: 'Title', description: 'One\nTwo' });
    const description = (await shown()).querySelector('.rdu-description');
    expect(description.offsetHeight / parseFloat(style(description).lineHeight)).toBeCloseTo(2, 0);
  });
});

describe('container', () => {
  function inShadowRoot() {
    const root = addToBody('<div></div>').attachShadow({ mode: 'open' });
    root.innerHTML = `<style>${styles}</style><button>Opener</button>`;
    return root;
  }
  async function inFrame() {
    const frame = addToBody('<iframe width="700" height="400"></iframe>');
    const loaded = new Promise((done) => (frame.onload = done));
    frame.srcdoc = `<style>${styles}</style><button>Opener</button><p style="height: 900px">`;
    await loaded;
    return frame.contentDocument.body;
  }

  it.each([
    ['a wrapper', () => addToBody('<div><button>Opener</button></div>')],
    ['a shadow root', inShadowRoot],
    ['another document', inFrame],
  ])('can be %s, with focus, Escape and the scroll lock', async (_, create) => {
    const container = await create();
    const { body } = container.ownerDocument;
    const focusedThere = () => container.getRootNode().activeElement?.textContent;
    container.querySelector('button').focus();
    const call = track(render(null, { container }).confirm('Sure?'));
    await expect.poll(focusedThere).toBe('Confirm');
    expect(container.querySelector('dialog').matches(':modal')).toBe(true);
    await expect.poll(() => style(body).overflow).toBe('hidden');
    await press('Escape');
    await call.call.closed;
    expect([call.state, focusedThere(), style(body).overflow]).toEqual([
      'escape',
      'Opener',
      'visible',
    ]);
  });

  it("locks a page that the stylesheet does not reach, and goes before the provider's", async () => {
    const sheet = document.querySelector('style[data-vite-dev-id$="styles.css"]').sheet;
    sheet.disabled = true;
    try {
      const container = inShadowRoot();
      render(<Modal title="Title" container={container} />, {
        container: addToBody('<div></div>'),
      });
      await expect.poll(() => style(document.body).overflow).toBe('hidden');
      expect(container.querySelector('dialog').open).toBe(true);
    } finally {
      sheet.disabled = false;
    }
  });
});

it.each([
  [320, 256],
  [640, 360],
  [320, 480],
])('keeps the focused field in sight at %i x %i, with an error showing', async (width, height) => {
  await page.viewport(width, height);
  const validate = () =>
    'That name will not do, for reasons that take a while to explain. '.repeat(3);
  render().prompt({ title: 'Rename', description: 'Some words. '.repeat(height / 24), validate });
  const field = (await shown()).querySelector('input');
  field.focus();
  await press('Enter');
  await expect.poll(() => document.querySelector('[role=alert]')).not.toBeNull();
  await frames();
  const { top, bottom, left } = field.getBoundingClientRect();
  const hits = [top + 2, bottom - 2].map((y) => document.elementFromPoint(left + 20, y));
  expect([document.activeElement, ...hits]).toEqual([field, field, field]);
});

describe('the first focus', () => {
  const LONG = <p style={{ height: 1500 }}>Terms</p>;
  const BOX = <input type="checkbox" aria-label="Agree" />;

  it('is a control, and not the area that scrolls', async () => {
    await renderModal(
      <>
        {BOX}
        {LONG}
      </>,
    );
    expect(focused()).toBe('Agree');
  });

  it.each([
    [
      'a Modal',
      () =>
        render(
          <Modal title="Title">
            {LONG}
            {BOX}
          </Modal>,
        ),
    ],
    [
      'a confirm',
      () => render().confirm({ title: 'Title', description: LONG, acknowledge: 'Agree' }),
    ],
  ])('leaves the title of %s in view', async (_, open) => {
    open();
    const dialog = await shown();
    expect([dialog.querySelector('.rdu-content').scrollTop, focused()]).toEqual([0, 'Title']);
  });

  it('opens each long step at its top', async () => {
    const Terms = ({ step }) => (
      <StepForm title={step.id}>
        {LONG}
        {BOX}
      </StepForm>
    );
    function Opener() {
      const run = useWizard();
      const flow = async ({ step }) => [await step('one', Terms), await step('two', Terms)];
      return <button onClick={() => run(flow, { title: 'Title' })}>Open</button>;
    }
    render(<Opener />);
    await click(find('Open'));
    const content = (await shown()).querySelector('.rdu-content');
    expect(content.scrollTop).toBe(0);
    content.scrollTop = 2000;
    await click(find('Next'));
    await expect.poll(focused).toBe('two');
    expect([content.scrollTop, isOnTop(find('two', 'h3'))]).toEqual([0, true]);
  });
});

it.each([800, 320])('breaks no word in an outline of seven steps at %i px', async (width) => {
  await page.viewport(width, 600);
  const labels = [
    'Account',
    'Organisation',
    'Address',
    'Subscription',
    'Payment',
    'Review',
    'Confirmation',
  ];
  const outline = labels.map((label) => ({ id: label, label }));
  await renderModal(<Wizard outline={outline} flow={({ step }) => step('Account', () => null)} />);
  const lineCounts = [...document.querySelectorAll('.rdu-outline li')].map(({ firstChild }) => {
    const range = new Range();
    range.selectNode(firstChild);
    return range.getClientRects().length;
  });
  expect(lineCounts).toEqual(Array(7).fill(1));
});

it('announces going busy while the focus is in a field', async () => {
  render().prompt({ title: 'Name', onConfirm: () => createDeferred().promise });
  const region = (await shown()).querySelector('[aria-live]');
  expect(region.textContent).toBe('');
  await press('Enter');
  await expect.poll(() => region.textContent).toBe('Loading…');
});

describe('content that suspends again', () => {
  function createContent() {
    const [first, second] = [Promise.resolve('First'), createDeferred()];
    function Content() {
      const [promise, setPromise] = useState(first);
      return (
        <>
          <input aria-label="Name" onKeyDown={() => setPromise(second.promise)} />
          <p>{use(promise)}</p>
        </>
      );
    }
    return {
      modal: (
        <Modal title="Title">
          <Content />
        </Modal>
      ),
      finish: () => second.resolve('Second'),
    };
  }

  it.each([
    ["the app's boundary", (modal) => render(<Suspense>{modal}</Suspense>)],
    ['an opened dialog', (modal) => render().open(() => modal)],
  ])('leaves the modal up and modal, under %s', async (_, open) => {
    const { modal, finish } = createContent();
    open(modal);
    const dialog = await shown();
    await type('a');
    await frames();
    expect([modals(), isOnTop(dialog), focused()]).toEqual([[dialog], true, 'Name']);
    finish();
    await expect.poll(() => dialog.querySelector('p').textContent).toBe('Second');
    expect([await shown(), focused()]).toEqual([dialog, 'Name']);
  });

  it('can still be dismissed', async () => {
    const { modal } = createContent();
    const call = track(render().open(() => modal));
    await shown();
    await press('a', 'Escape');
    await gone();
    expect(call.state).toBe('escape');
  });

  it('is not what <Activity> does, which takes the modal away', async () => {
    function Tabs() {
      const [mode, setMode] = useState('visible');
      return (
        <>
          <button onClick={() => setMode('visible')}>Show</button>
          <Activity mode={mode}>
            <Modal title="Title" onDismiss={() => setMode('hidden')} />
          </Activity>
        </>
      );
    }
    render(<Tabs />);
    const dialog = await shown();
    await press('Escape');
    await expect.poll(() => [modals(), style(dialog).display]).toEqual([[], 'none']);
    await click(find('Show'));
    expect(await shown()).toBe(dialog);
  });
});
