import { screen } from '@testing-library/react';
import { createDeferred } from 'react-deferred-ui';
import { describe, expect, it, vi } from 'vitest';
import { button, click, dismissed, escape, flush, outcomeOf } from '../support/app';
import { answer, field, openWizard, shownStep, Text } from './support';

const outline = ['a', 'b', 'c', 'd'].map((id) => ({ id, label: id.toUpperCase() }));
const items = () => screen.getAllByRole('listitem');
const statuses = () => items().map(({ dataset }) => dataset.status);
const links = () =>
  items()
    .filter((item) => item.querySelector('button'))
    .map((item) => item.textContent);

async function skipping(flow) {
  await flow.step('a', Text);
  await flow.step('c', Text);
  await flow.commit('save', () => {});
  await flow.step('d', Text);
}

describe('the outline', () => {
  it('shows done, skipped, current and to come', async () => {
    await openWizard(skipping, { outline });
    expect(statuses()).toEqual(['current', 'upcoming', 'upcoming', 'upcoming']);
    await answer('a', '1');
    expect(statuses()).toEqual(['done', 'skipped', 'current', 'upcoming']);
    expect(screen.getByRole('listitem', { current: 'step' })).toHaveTextContent('C');
    expect(items()[1]).toHaveTextContent('B (skipped)');
  });

  it('leads back to a done step and ahead to a reached one, but not past a commit', async () => {
    await openWizard(skipping, { outline });
    await answer('a', '1');
    expect(links()).toEqual(['A (done)']);
    await click('A');
    expect([field('a').value, links()]).toEqual(['1', ['C']]);
    await click('Next');
    await click('Next');
    expect([shownStep(), links()]).toEqual(['d', []]);
  });
});

it('takes its words from the options, then the provider', async () => {
  await openWizard(
    skipping,
    { outline, labels: { next: 'Weiter', back: undefined, progress: 'Fortschritt' } },
    { labels: { next: 'Los', back: 'Zurück', wizard: 'Schritte', done: 'fertig' } },
  );
  await click('Weiter');
  expect(screen.getByRole('dialog', { name: 'Schritte' })).toContainElement(button('Zurück'));
  expect(screen.getByRole('list', { name: 'Fortschritt' })).toHaveTextContent('A (fertig)');
});

it('gives a custom frame the state and the controls', async () => {
  const Frame = ({ step, outline, canGoBack, back, children }) => (
    <>
      {canGoBack && <button onClick={back}>{`Undo ${step.index} of ${outline.length}`}</button>}
      {children}
    </>
  );
  await openWizard(skipping, { outline, frame: Frame });
  await answer('a', '1');
  await click('Undo 1 of 4');
  expect(shownStep()).toBe('a');
});

describe('beforeDismiss', () => {
  it('is asked once at a time, and keeps the wizard on a no', async () => {
    const question = createDeferred();
    const beforeDismiss = vi.fn().mockReturnValueOnce(question.promise).mockReturnValue(true);
    const { call } = await openWizard(skipping, { beforeDismiss });
    await escape();
    await click('Cancel');
    await flush(() => question.resolve(false));
    expect([await outcomeOf(call), beforeDismiss.mock.calls.length]).toEqual(['pending', 1]);
    await escape();
    expect(await outcomeOf(call)).toEqual(dismissed('escape'));
  });

  it('is not asked when the program dismisses', async () => {
    const { call } = await openWizard(skipping, { beforeDismiss: () => false });
    await flush(call.dismiss);
    expect(await outcomeOf(call)).toEqual(dismissed('abort'));
  });

  it('cannot end a commit that began while it was asking', async () => {
    const [question, read] = [createDeferred(), createDeferred()];
    const { call } = await openWizard(
      async (flow) => {
        await flow.load('read', () => read.promise);
        await flow.commit('write', () => createDeferred().promise);
      },
      { beforeDismiss: () => question.promise },
    );
    await click('Cancel');
    await flush(read.resolve);
    await flush(() => question.resolve(true));
    expect(await outcomeOf(call)).toBe('pending');
  });
});
