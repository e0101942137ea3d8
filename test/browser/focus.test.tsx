import { useState } from 'react';
import { createDeferred, Modal, useDeferred } from 'react-deferred-ui';
import { describe, expect, it } from 'vitest';
import { click, press, type } from './support/input';
import { find, focused, gone, render, renderOpener, shown, track } from './support/page';

describe('first focus', () => {
  it.each([
    ['the confirm button', {}, '[type=submit]'],
    ['Cancel when dangerous', { tone: 'danger' }, '[data-variant=secondary]'],
    ['the field', { tone: 'danger', requireText: 'acme' }, '.rdu-input'],
    ['the checkbox that unlocks the button', { acknowledge: 'I know' }, '[type=checkbox]'],
    ['the button, past a link', { description: <a href="#terms">Terms</a> }, '[type=submit]'],
  ])('is on %s', async (_, options, selector) => {
    render().confirm({ title: 'Sure?', ...options });
    expect((await shown()).querySelector(selector)).toBe(document.activeElement);
  });

  it("is in a prompt's field, where typing replaces the default", async () => {
    const call = render().prompt({ title: 'Name', defaultValue: 'old' });
    await shown();
    await type('new');
    await press('Enter');
    expect(await call).toBe('new');
  });

  it("follows React's autoFocus on any control", async () => {
    render(
      <Modal title="Form">
        <input aria-label="First" />
        <input aria-label="Second" autoFocus />
      </Modal>,
    );
    await shown();
    expect(focused()).toBe('Second');
  });
});

describe('focus returns to the opener', () => {
  it('by the line after the await', async () => {
    let afterAwait;
    renderOpener(({ confirm }) => {
      const call = confirm('Sure?');
      call.then(() => (afterAwait = focused()));
      return call;
    });
    await click(find('Open'));
    await shown();
    await press('Escape');
    await gone();
    expect([afterAwait, focused()]).toEqual(['Open', 'Open']);
  });

  it('when the Modal is simply unmounted', async () => {
    function Page() {
      const { start, request } = useDeferred();
      return (
        <>
          <button onClick={() => start()}>Open</button>
          {request && (
            <Modal title="Mine" onDismiss={request.dismiss}>
              <input aria-label="Name" />
            </Modal>
          )}
        </>
      );
    }
    render(<Page />);
    await click(find('Open'));
    await shown();
    await press('Escape');
    await gone();
    expect(focused()).toBe('Open');
  });

  it('after two dialogs in a row', async () => {
    renderOpener(({ confirm, alert }) => {
      const call = confirm('First');
      call.then(() => alert('Second'));
      return call;
    });
    await click(find('Open'));
    for (const name of ['Confirm', 'OK']) {
      await shown();
      expect(focused()).toBe(name);
      await press('Enter');
    }
    await gone();
    expect(focused()).toBe('Open');
  });

  it('of the dialog that opened it, when that has closed meanwhile', async () => {
    const Lower = ({ confirm }) => (
      <Modal title="Lower">
        <button onClick={() => confirm('Upper')}>Ask</button>
      </Modal>
    );
    const calls = renderOpener(({ open, confirm }) => open(Lower, { confirm }));
    await click(find('Open'));
    await shown();
    await press('Enter');
    await shown(2);
    calls[0].call.dismiss();
    await shown(1);
    expect(focused()).toBe('Confirm');
    await press('Escape');
    await gone();
    expect(focused()).toBe('Open');
  });

  it('when that was disabled while it waited', async () => {
    function Page() {
      const [isWaiting, setWaiting] = useState(false);
      const ask = () => [setWaiting(true), dialogs.confirm('Sure?').then(() => setWaiting(false))];
      return (
        <button disabled={isWaiting} onClick={ask}>
          Open
        </button>
      );
    }
    const dialogs = render(<Page />);
    await click(find('Open'));
    await shown();
    await press('Escape');
    await gone();
    expect(focused()).toBe('Open');
  });

  it('unless the caller has put it somewhere else', async () => {
    const dialogs = render(
      <>
        <button autoFocus>Open</button>
        <button>Other</button>
      </>,
    );
    dialogs.confirm('Sure?').then(() => find('Other').focus());
    await shown();
    await press('Enter');
    await gone();
    expect(focused()).toBe('Other');
  });
});

it('keeps the focus while busy, and announces the failure', async () => {
  const work = createDeferred();
  const call = track(render().prompt({ title: 'Name', onConfirm: () => work.promise }));
  const dialog = await shown();
  await click(find('OK'));
  await expect.poll(() => find('OK').ariaBusy).toBe('true');
  await press('Escape');
  await shown();
  expect(focused()).toBe('OK');
  work.reject(new Error('Taken'));
  await expect.poll(() => dialog.querySelector('[role=alert]')?.textContent).toBe('Taken');
  expect(dialog.querySelector('input')).toHaveAccessibleDescription('Taken');
  expect([focused(), call.state]).toEqual(['OK', 'pending']);
});
