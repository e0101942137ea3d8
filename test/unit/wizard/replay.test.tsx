import { screen } from '@testing-library/react';
import { lazy } from 'react';
import { createDeferred } from 'react-deferred-ui';
import { describe, expect, it, vi } from 'vitest';
import { click, dismissed, fill, flush, outcomeOf, withRenderErrors } from '../support/app';
import { isPending } from '../support/promises';
import { answer, Bare, field, latest, openWizard, shownStep, Text } from './support';

const error = new Error('No');

async function branching(flow) {
  const kind = await flow.step('kind', Text);
  const company = kind === 'business' ? await flow.step('company', Text) : undefined;
  return { kind, company, plan: await flow.step('plan', Text) };
}

describe('running', () => {
  it('continues the function going forward, and runs it again only for Back', async () => {
    const flow = vi.fn(branching);
    const { call } = await openWizard(flow);
    await answer('kind', 'business');
    await answer('company', 'Acme');
    expect(flow).toHaveBeenCalledTimes(1);
    expect(latest.step).toMatchObject({ id: 'plan', index: 2, canGoBack: true });
    await click('Back');
    expect(flow).toHaveBeenCalledTimes(2);
    await click('Next');
    await answer('plan', 'Pro');
    expect(await call).toEqual({ kind: 'business', company: 'Acme', plan: 'Pro' });
  });

  it('leaves an abandoned run suspended, with its signal aborted and its calls dead', async () => {
    const flows = [];
    const [caught, write] = [vi.fn(), vi.fn()];
    await openWizard(async (flow) => {
      flows.push(flow);
      await branching(flow).catch(caught).finally(caught);
    });
    await answer('kind', 'personal');
    await click('Back');
    expect(flows.map(({ signal }) => signal.aborted)).toEqual([true, false]);
    expect(await isPending(flows[0].commit('late', write))).toBe(true);
    await click('Cancel');
    expect(flows[1].signal.aborted).toBe(true);
    expect([caught.mock.calls, write.mock.calls]).toEqual([[], []]);
  });

  it('ignores how an abandoned run ends', async () => {
    const slow = createDeferred();
    const { call } = await openWizard(async (flow) => {
      await flow.step('a', Text);
      await flow.step('b', Text);
      return slow.promise;
    });
    await answer('a', '1');
    await answer('b', '2');
    await click('Back');
    await flush(() => slow.resolve('stale'));
    expect([await outcomeOf(call), shownStep()]).toEqual(['pending', 'a']);
  });

  it('gives true for a flow that returns nothing, and undefined for a dismissal', async () => {
    expect(await (await openWizard(async () => {})).call).toBe(true);
    const { call, app } = await openWizard(branching);
    await app.unmount();
    expect([await call, await call.outcome]).toEqual([undefined, dismissed('unmount')]);
  });

  it('does not start a queued wizard before its turn', async () => {
    const { app } = await openWizard(branching, { queue: true });
    const flow = vi.fn(branching);
    app.runWizard(flow, { queue: true });
    await flush();
    expect(flow).not.toHaveBeenCalled();
    await click('Cancel');
    expect(flow).toHaveBeenCalledOnce();
  });
});

describe('Back', () => {
  it('follows the path taken, and is not offered on the first step', async () => {
    await openWizard(branching);
    await answer('kind', 'personal');
    await click('Back');
    expect(shownStep()).toBe('kind');
    expect(screen.queryByRole('button', { name: 'Back' })).toBeNull();
  });

  it('keeps later answers and unfinished input as drafts, and submits none', async () => {
    await openWizard(branching);
    await answer('kind', 'business');
    await answer('company', 'Acme');
    await fill(field('plan'), 'Pr');
    await click('Back');
    await click('Back');
    for (const [id, text] of [
      ['kind', 'business'],
      ['company', 'Acme'],
    ]) {
      expect(field(id)).toHaveValue(text);
      await click('Next');
    }
    expect(field('plan')).toHaveValue('Pr');
  });

  it('keeps an abandoned branch out of the result', async () => {
    const { call } = await openWizard(branching);
    await answer('kind', 'business');
    await answer('company', 'Acme');
    await click('Back');
    await click('Back');
    await answer('kind', 'personal');
    await answer('plan', 'Free');
    expect(await call).toEqual({ kind: 'personal', company: undefined, plan: 'Free' });
  });

  it("goes one step for two calls at once, and ignores a past step's functions", async () => {
    const { call } = await openWizard(branching);
    await answer('kind', 'business');
    await answer('company', 'Acme');
    const { step } = latest;
    await flush(() => [step.back(), step.back()]);
    await flush(() => [step.next('stale'), step.back(), step.dismiss()]);
    expect([shownStep(), await outcomeOf(call)]).toEqual(['company', 'pending']);
  });
});

describe('identity', () => {
  it('tells the occurrences of an id apart in a loop', async () => {
    const { call } = await openWizard(async (flow) => {
      const names = [];
      while (names.length < 3) names.push(await flow.step('name', Text));
      return names;
    });
    await answer('name', 'one');
    expect(field('name')).toHaveValue('');
    await answer('name', 'two');
    await click('Back');
    expect(field('name')).toHaveValue('two');
    await answer('name', 'deux');
    await answer('name', 'three');
    expect(await call).toEqual(['one', 'deux', 'three']);
  });

  it('asks again from where a replay takes another path', async () => {
    let second = 'b';
    const { call } = await openWizard(async (flow) => {
      const answers = [];
      for (const id of ['a', second, 'c', 'd']) answers.push(await flow.step(id, Text));
      return answers.join('');
    });
    for (const id of 'abc') await answer(id, id);
    second = 'x';
    await click('Back');
    for (const id of 'xcd') await answer(id, id);
    expect(await call).toBe('axcd');
  });
});

describe('failures of the flow', () => {
  it.each([
    [
      'two steps at once',
      (flow) => Promise.all([flow.step('a', Bare), flow.step('b', Bare)]),
      'one operation at a time',
    ],
    [
      'a step inside a load',
      (flow) => flow.load('a', () => flow.step('b', Bare)),
      'one operation at a time',
    ],
    ['a missing id', (flow) => flow.step(Bare), 'has no id'],
    ['an element', (flow) => flow.step('a', <Bare />), 'Pass Foo, not <Foo />'],
    ['a promise for a function', (flow) => flow.commit('a', Promise.resolve()), 'not work()'],
    ['a bad validator', (flow) => flow.step('a', Bare, {}, { validate: {} }), 'Standard Schema'],
  ])('rejects %s, and names the fix', async (_, flow, fix) => {
    await expect((await openWizard(flow)).call).rejects.toThrow(fix);
  });

  it('throws at once for a bad flow or a bad persist', async () => {
    const { app } = await openWizard(branching);
    expect(() => app.runWizard(Promise.resolve())).toThrow('not signUp()');
    expect(() => app.runWizard(branching, { persist: { key: 'k' } })).toThrow(
      'a key and a version',
    );
  });

  it.each([
    ['the flow throws', () => Promise.reject(error)],
    [
      'a step throws',
      (flow) =>
        flow.step('a', () => {
          throw error;
        }),
    ],
    [
      'a lazy step fails to load',
      (flow) =>
        flow.step(
          'a',
          lazy(() => Promise.reject(error)),
        ),
    ],
  ])('rejects the call when %s, and the app stays up', (_, flow) =>
    withRenderErrors(async () => {
      await expect((await openWizard(flow)).call).rejects.toBe(error);
      expect(screen.getByText('The app')).toBeVisible();
      expect(screen.queryByRole('dialog')).toBeNull();
    }),
  );

  it('keeps the modal up while a lazy step loads', async () => {
    const chunk = createDeferred();
    const Lazy = lazy(() => chunk.promise);
    await openWizard((flow) => flow.step('a', Lazy), { title: 'Setup' });
    expect(screen.getByRole('dialog', { name: 'Setup' })).toHaveTextContent('Loading…');
    await flush(() => chunk.resolve({ default: Text }));
    expect(shownStep()).toBe('a');
  });
});
