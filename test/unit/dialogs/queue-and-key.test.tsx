import { render, screen } from '@testing-library/react';
import { ConfirmProvider, useConfirm } from 'react-deferred-ui';
import { describe, expect, it } from 'vitest';
import {
  acting,
  advance,
  click,
  dismissed,
  escape,
  fakeTimers,
  flush,
  outcomeOf,
  renderApp,
} from '../support/app';

const titles = () => screen.queryAllByRole('heading').map((heading) => heading.textContent);

describe('queue', () => {
  it('stacks by default, and gives each caller its own answer', async () => {
    const app = renderApp();
    const calls = [app.confirm('A'), app.confirm('B')];
    expect(titles()).toEqual(['A', 'B']);
    await escape();
    await click('Confirm');
    expect(await Promise.all(calls)).toEqual([true, false]);
  });

  it('shows queued calls one at a time, with their updates', async () => {
    const app = renderApp();
    const calls = ['A', 'B', 'C'].map((title) => app.confirm({ title, queue: true }));
    calls[2].update({ title: 'Updated' });
    for (const [title, answer] of [
      ['A', 'Confirm'],
      ['B', 'Cancel'],
      ['Updated', 'Confirm'],
    ]) {
      expect(titles()).toEqual([title]);
      await click(answer);
    }
    expect(await Promise.all(calls)).toEqual([true, false, true]);
  });

  it('neither holds up nor waits for calls that are not queued', () => {
    const app = renderApp();
    app.confirm('A');
    app.confirm({ title: 'B', queue: true });
    app.confirm({ title: 'C', queue: true });
    app.confirm('D');
    expect(titles()).toEqual(['A', 'B', 'D']);
  });
});

describe('key', () => {
  it('shows one dialog with one answer for all, and a new one afterwards', async () => {
    const app = renderApp();
    const calls = ['A', 'B'].map((title) => app.confirm({ title, key: 'k' }));
    expect(titles()).toEqual(['A']);
    await click('Confirm');
    expect(await Promise.all(calls)).toEqual([true, true]);
    expect(await outcomeOf(app.confirm({ title: 'C', key: 'k' }))).toBe('pending');
    expect(titles()).toEqual(['C']);
  });

  it("ends only a caller's own wait, and closes with the last", async () => {
    fakeTimers();
    const app = renderApp();
    const controller = new AbortController();
    const join = (options) => app.confirm({ title: 'A', key: 'k', ...options });
    const calls = [join({ signal: controller.signal }), join({ timeout: 10 }), join()];
    await flush(() => controller.abort());
    await advance(10);
    expect(await outcomeOf(calls[0])).toEqual(dismissed('abort'));
    expect(await outcomeOf(calls[1])).toEqual(dismissed('timeout'));
    expect(titles()).toEqual(['A']);
    await flush(calls[2].dismiss);
    expect(titles()).toEqual([]);
  });

  it('outlives the component that opened it while another waits', async () => {
    fakeTimers();
    const confirms = {};
    function Caller({ name }) {
      confirms[name] = acting(useConfirm());
      return null;
    }
    const tree = (...names) => (
      <ConfirmProvider>
        {names.map((name) => (
          <Caller key={name} name={name} />
        ))}
      </ConfirmProvider>
    );
    const view = render(tree('a', 'b'));
    const calls = ['a', 'b'].map((name) => confirms[name]({ title: name, key: 'k' }));
    await advance(5000);
    view.rerender(tree('b'));
    expect(await outcomeOf(calls[0])).toEqual(dismissed('unmount'));
    await click('Confirm');
    expect(await calls[1]).toBe(true);
  });

  it('never joins a dialog with another type of answer', () => {
    const app = renderApp();
    app.confirm({ title: 'A', key: 'k' });
    app.prompt({ title: 'B', key: 'k' });
    expect(titles()).toEqual(['A', 'B']);
  });
});
