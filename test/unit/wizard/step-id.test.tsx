import { render, screen } from '@testing-library/react';
import { createDeferred, Wizard } from 'react-deferred-ui';
import { expect, it, vi } from 'vitest';
import { click, fill, flush } from '../support/app';
import { answer, field, shownStep, Text } from './support';

const steps = (ids, options) => async (flow) => {
  for (const id of ids) {
    if (id === '!') await flow.commit('save', options?.write ?? (() => {}));
    else await flow.step(id, Text, {}, { initial: options?.initial });
  }
};

/** A wizard whose router answers only when the test says so. */
async function renderRouted(flow, firstId, props) {
  const reports = [];
  const onStepChange = (id, { index, replace }) =>
    reports.push(`${replace ? 'replace' : 'push'} ${id} ${index}`);
  const tree = (stepId) => <Wizard flow={flow} {...{ stepId, onStepChange }} {...props} />;
  const view = render(tree(firstId));
  await flush();
  return {
    take: () => reports.splice(0),
    async go(id) {
      view.rerender(tree(id));
      await flush();
    },
    unmount: () => flush(view.unmount),
  };
}

it("reports each step once, and pushes only for the user's own moves", async () => {
  const { take, go } = await renderRouted(steps('abc'));
  await go('a');
  await answer('a', '1');
  await go('b');
  await click('Back');
  await go('a');
  await go('b');
  expect(take()).toEqual(['replace a 0', 'push b 1', 'push a 0', 'replace b 1']);
});

it('goes back, and jumps forward as far as there are answers', async () => {
  const { take, go } = await renderRouted(steps('abcd'), 'a');
  await answer('a', '1');
  await answer('b', '2');
  await go('c');
  await go('a');
  take();
  await go('d');
  expect([shownStep(), take()]).toEqual(['c', ['replace c 2']]);
  await go('nowhere');
  expect([shownStep(), take()]).toEqual(['c', ['replace c 2']]);
});

it('does not jump over a draft that was edited', async () => {
  const { go } = await renderRouted(steps('abc'));
  await answer('a', '1');
  await answer('b', '2');
  await go('b');
  await fill(field('b'), 'half');
  await go('a');
  await go('c');
  expect(field('b')).toHaveValue('half');
});

it('opens a record at its last step, and no further', async () => {
  const write = vi.fn();
  const { take } = await renderRouted(steps('abc!d', { initial: 'known', write }), 'd');
  expect([take(), write.mock.calls, field('c').value]).toEqual([['replace c 2'], [], 'known']);
});

it('goes back only as far as the last commit, and nowhere while one runs', async () => {
  const work = createDeferred();
  const { take, go } = await renderRouted(steps('ab!cd', { write: () => work.promise }));
  await answer('a', '1');
  await answer('b', '2');
  await go('b');
  take();
  await go('a');
  expect(take()).toEqual(['replace b 1']);
  await go('b');
  await flush(work.resolve);
  await answer('c', '3');
  await go('d');
  await go('a');
  expect(shownStep()).toBe('c');
});

it('is not sent back by a router that lags behind', async () => {
  const { go } = await renderRouted(steps('abc'));
  await go('a');
  await answer('a', '1');
  await answer('b', '2');
  await go('b');
  expect(shownStep()).toBe('c');
  await go('c');
  await go('b');
  expect(shownStep()).toBe('b');
});

it('reports only the step that the URL names after a reload', async () => {
  const persist = { key: 'wizard', version: 1 };
  const first = await renderRouted(steps('abc'), undefined, { persist });
  await answer('a', '1');
  await answer('b', '2');
  await first.unmount();
  const { take, go } = await renderRouted(steps('abc'), 'a', { persist });
  await go('c');
  expect(take()).toEqual(['replace a 0', 'replace c 2']);
});

it('keeps a failure on screen after a reload', async () => {
  const persist = { key: 'wizard', version: 1 };
  const flow = steps('a!', { write: () => Promise.reject(new Error('Declined')) });
  const first = await renderRouted(flow, 'a', { persist });
  await answer('a', '1');
  await first.unmount();
  await renderRouted(flow, 'a', { persist });
  expect(screen.getByRole('alert')).toHaveTextContent('Declined');
});

it('says nothing once the user has left', async () => {
  const work = createDeferred();
  const { take, go, unmount } = await renderRouted(
    steps('a!b', { write: () => work.promise }),
    'a',
  );
  await answer('a', '1');
  take();
  await go(undefined);
  await unmount();
  await flush(work.resolve);
  expect(take()).toEqual([]);
});
