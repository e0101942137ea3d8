import { useState } from 'react';
import { StepForm, useConfirm, useWizard, Wizard } from 'react-deferred-ui';
import { expect, it, vi } from 'vitest';
import { BACKDROP, click, clickAt, press, type } from './support/input';
import { find, focused, frames, gone, render, shown, track } from './support/page';

const Name = ({ step }) => (
  <StepForm title="Who?" read={(data) => data.get('name')}>
    <input name="name" aria-label="Name" defaultValue={step.draft} />
  </StepForm>
);
const Review = () => <StepForm title="Review" />;
const focusMovesTo = (name) => expect.poll(focused).toBe(name);

async function openWizard(flow, asksFirst) {
  const opened = {};
  function Opener() {
    const [run, confirm] = [useWizard(), useConfirm()];
    const beforeDismiss = asksFirst && (() => confirm('Discard?'));
    return (
      <button onClick={() => (opened.call = track(run(flow, { title: 'Setup', beforeDismiss })))}>
        Open
      </button>
    );
  }
  render(<Opener />);
  await click(find('Open'));
  await shown();
  return opened.call;
}

it('is usable by keyboard alone, with the focus on each new step', async () => {
  const write = vi.fn().mockRejectedValueOnce(new Error('Offline'));
  const call = await openWizard(async ({ step, commit }) => {
    const name = await step('name', Name);
    await step('review', Review);
    await commit('save', write);
    return name;
  });
  await type('ab');
  await press('Enter');
  await focusMovesTo('Review');
  await press('Tab', 'Tab', 'Enter');
  await focusMovesTo('Name');
  await press('Enter');
  await focusMovesTo('Review');
  await press('Tab', 'Tab', 'Tab', 'Enter');
  await focusMovesTo('Retry');
  await press('Enter');
  await gone();
  expect([call.state, focused()]).toEqual(['ab', 'Open']);
});

it('ignores the backdrop, and asks before Escape discards it', async () => {
  const call = await openWizard(({ step }) => step('name', Name), true);
  await press('Escape');
  await shown(2);
  await press('Escape');
  await shown(1);
  expect(focused()).toBe('Name');
  await clickAt(BACKDROP);
  await shown(1);
  await press('Escape');
  await shown(2);
  await press('Enter');
  await gone();
  expect([call.state, focused()]).toEqual(['escape', 'Open']);
});

it('in the page, leaves the focus alone until the user turns to it', async () => {
  const flow = async ({ step }) => [await step('name', Name), await step('review', Review)];
  render(
    <>
      <button autoFocus>Elsewhere</button>
      <Wizard flow={flow} />
    </>,
  );
  await expect.poll(() => find('Next')).toBeTruthy();
  await frames();
  expect(focused()).toBe('Elsewhere');
  await click(find('Next'));
  await focusMovesTo('Review');
});

it('enters a radio group at its checked button', async () => {
  const Plan = () => (
    <StepForm title="Plan">
      <input type="radio" name="plan" aria-label="Free" />
      <input type="radio" name="plan" aria-label="Team" defaultChecked />
    </StepForm>
  );
  await openWizard(async ({ step }) => [await step('name', Name), await step('plan', Plan)]);
  await press('Enter');
  await focusMovesTo('Team');
});

it('keeps as a draft what a custom control wrote to a hidden input', async () => {
  function Rating({ step }) {
    const [stars, setStars] = useState(step.draft?.stars ?? '0');
    return (
      <StepForm title="Rating">
        <input type="hidden" name="stars" value={stars} />
        <button type="button" onClick={() => setStars('5')}>
          {`${stars} stars`}
        </button>
      </StepForm>
    );
  }
  await openWizard(async ({ step }) => [await step('name', Name), await step('rating', Rating)]);
  await press('Enter');
  await focusMovesTo('Rating');
  await press('Tab', 'Enter', 'Tab', 'Tab', 'Enter');
  await focusMovesTo('Name');
  await press('Enter');
  await focusMovesTo('Rating');
  expect(find('5 stars')).toBeTruthy();
});
