import { createDeferred, Modal, StepForm, Wizard } from 'react-deferred-ui';
import { describe, expect, it, vi } from 'vitest';
import { cdp } from 'vitest/browser';
import { centreOf, clickAt, input, moveTo, press } from './support/input';
import { addStyle, find, gone, render, renderOpener, shown, track } from './support/page';

const doubleClick = (point) => input(moveTo(point), ['down', 1], ['up', 1], ['down', 2], ['up', 2]);
const hold = (key, times = 4) => input(...Array(times).fill(['keydown', key]));
const COVER = 'position: fixed; inset: 0; width: 100%; height: 100%';

/** Where the confirm button of a dialog with a short title will be. */
async function findConfirmButton(dialogs) {
  const call = dialogs.confirm('Sure?');
  await shown();
  const point = centreOf(find('Confirm'));
  call.dismiss();
  await gone();
  return point;
}

describe('a held key', () => {
  it('does not answer the dialog that it opened', async () => {
    const calls = renderOpener(({ confirm }) => confirm('Sure?'));
    find('Open').focus();
    await hold('Enter');
    await input(['keyup', 'Enter']);
    await shown();
    expect(calls.map(({ state }) => state)).toEqual(['pending']);
  });

  it('does not open the dialog again that it answered', async () => {
    const calls = renderOpener(({ confirm }) => confirm('Sure?'));
    find('Open').focus();
    await press('Enter');
    await shown();
    await hold('Enter');
    await input(['keyup', 'Enter']);
    await gone();
    expect(calls.map(({ state }) => state)).toEqual([true]);
  });

  it('dismisses one dialog of a stack', async () => {
    const { confirm } = render();
    const calls = [track(confirm('A')), track(confirm('B'))];
    await shown(2);
    await hold('Escape');
    await input(['keyup', 'Escape']);
    await shown(1);
    expect(calls.map(({ state }) => state)).toEqual(['pending', 'escape']);
  });
});

describe('a double click', () => {
  it('on the opener does not answer', async () => {
    addStyle(`main > button { ${COVER} } :root { --rdu-duration: 0s }`);
    const point = await findConfirmButton(render());
    const calls = renderOpener(({ confirm }) => confirm('Sure?'));
    await doubleClick(point);
    await shown();
    expect(calls.map(({ state }) => state)).toEqual(['pending']);
  });

  it('on the opener does not dismiss', async () => {
    const calls = renderOpener(({ open }) => open(() => <Modal title="Mine" />));
    await doubleClick(centreOf(find('Open')));
    await shown();
    expect(calls.map(({ state }) => state)).toEqual(['pending']);
  });

  it('on a button does not reach the next dialog, but the next click does', async () => {
    addStyle(':root { --rdu-duration: 0s }');
    const { confirm } = render();
    const calls = [1, 2].map(() => track(confirm({ title: 'Sure?', queue: true })));
    await shown();
    const point = centreOf(find('Confirm'));
    await doubleClick(point);
    expect(calls.map(({ state }) => state)).toEqual([true, 'pending']);
    await clickAt(point);
    await expect.poll(() => calls[1].state).toBe(true);
  });

  it('on a button does not reach the page, but the next click does', async () => {
    addStyle(`main > button { ${COVER} }`);
    const [onClick, onPointerDown] = [vi.fn(), vi.fn()];
    const { confirm } = render(
      <button onClick={onClick} onPointerDown={onPointerDown}>
        Page
      </button>,
    );
    track(confirm('Sure?'));
    await shown();
    await doubleClick(centreOf(find('Confirm')));
    expect([onClick.mock.calls, onPointerDown.mock.calls]).toEqual([[], []]);
    await clickAt({ x: 100, y: 100 });
    expect([onClick.mock.calls.length, onPointerDown.mock.calls.length]).toEqual([1, 1]);
  });

  it("on a wizard's Next moves one step", async () => {
    const Step = ({ step }) => <StepForm title={step.id} />;
    render(
      <Wizard
        flow={async ({ step }) => [
          await step('a', Step),
          await step('b', Step),
          await step('c', Step),
        ]}
      />,
    );
    await expect.poll(() => find('Next')).toBeTruthy();
    await doubleClick(centreOf(find('Next')));
    expect(document.querySelector('h2').textContent).toBe('b');
  });

  it('still selects a word inside the dialog', async () => {
    render().alert({ title: 'Title', description: <span>Selectable</span> });
    await shown();
    await doubleClick(centreOf(find('Selectable', 'span')));
    expect(String(getSelection()).trim()).toBe('Selectable');
  });
});

it.each(['Enter', 'Escape'])("leaves %s to an input method's composition", async (key) => {
  const validate = vi.fn(() => createDeferred().promise);
  const call = track(render().prompt({ title: 'Name', validate }));
  await shown();
  await cdp().send('Input.imeSetComposition', { text: 'か', selectionStart: 1, selectionEnd: 1 });
  await press(key);
  await shown();
  expect([call.state, validate.mock.calls]).toEqual(['pending', []]);
});
