import { StepForm, Wizard } from 'react-deferred-ui';
import { expect, it, vi } from 'vitest';
import { translatePage } from '../support/translate-page.js';
import { click, type } from './support/input';
import { find, frames, gone, render, shown, track } from './support/page';

it('runs a translated wizard with an outline forwards and backwards', async () => {
  const Step = ({ step }) => <StepForm title={step.id} />;
  const ids = ['a', 'b', 'c'];
  async function flow({ step }) {
    for (const id of ids) await step(id, Step);
    return 'done';
  }
  const [onComplete, onError] = [vi.fn(), vi.fn()];
  const outline = ids.map((id) => ({ id, label: `Part ${id}` }));
  render(<Wizard flow={flow} outline={outline} onComplete={onComplete} onError={onError} />);
  for (const [heading, button] of [
    ['a', 'Next'],
    ['b', 'Back'],
    ['a', 'Next'],
    ['b', 'Next'],
    ['c', 'Next'],
  ]) {
    await expect.poll(() => document.querySelector('h2')?.textContent).toBe(heading);
    translatePage();
    find(button).click();
  }
  await expect.poll(() => onComplete.mock.calls).toEqual([['done']]);
  expect(onError).not.toHaveBeenCalled();
});

it('keeps the requireText phrase, and survives updates, in a translated confirm', async () => {
  const onConfirm = vi.fn().mockRejectedValueOnce(new Error('Offline'));
  const options = {
    title: 'Delete?',
    icon: '!',
    description: 'Three files',
    requireText: 'prod',
    onConfirm,
  };
  const call = track(render().confirm(options));
  const dialog = await shown();
  translatePage();
  expect(dialog.querySelector('b').innerHTML).toBe('prod');
  await type('prod');
  await click(find('Confirm'));
  await expect.poll(() => dialog.querySelector('[role=alert]')?.textContent).toBe('Offline');
  translatePage();
  call.call.update({
    title: <i>Retry?</i>,
    description: <i>Two files</i>,
    confirmLabel: <i>Again</i>,
  });
  await frames();
  await click(find('Again'));
  await gone();
  expect(call.state).toBe(true);
});
