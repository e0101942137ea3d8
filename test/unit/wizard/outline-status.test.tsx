import { screen } from '@testing-library/react';
import { expect, it } from 'vitest';
import { takeConsole } from '../../support/console';
import { button } from '../support/app';
import { answer, renderSaved, Text } from './support';

const outlineOf = (...ids) => ids.map((id) => ({ id, label: `To ${id}` }));
const statuses = () =>
  [...document.querySelectorAll('.rdu-outline > li')].map(({ dataset }) => dataset.status);

it("marks only the present round's steps as done in a loop", async () => {
  async function flow({ step }) {
    await step('start', Text);
    do {
      if ((await step('item', Text)) === 'gift') await step('wrap', Text);
    } while ((await step('more', Text)) === 'yes');
    await step('review', Text);
  }
  await renderSaved(flow, { outline: outlineOf('start', 'item', 'wrap', 'more', 'review') });
  await answer('start', 'x');
  await answer('item', 'gift');
  await answer('wrap', 'red');
  await answer('more', 'yes');
  expect(statuses()).toEqual(['done', 'current', 'upcoming', 'upcoming', 'upcoming']);
  await answer('item', 'book');
  expect(statuses()).toEqual(['done', 'done', 'skipped', 'current', 'upcoming']);
});

it('keeps a step done that the flow asks earlier than the outline lists it', async () => {
  const flow = async ({ step }) => [await step('b', Text), await step('a', Text)];
  await renderSaved(flow, { outline: outlineOf('a', 'b') });
  await answer('b', 'x');
  expect(statuses()).toEqual(['current', 'done']);
});

async function failAtTheEnd() {
  async function flow({ step, commit }) {
    await step('a', Text);
    await step('b', Text);
    await commit('pay', () => Promise.reject(new TypeError('Failed to fetch')));
  }
  const app = await renderSaved(flow, { outline: outlineOf('a', 'b') });
  await answer('a', 'x');
  await answer('b', 'y');
  expect(takeConsole()).toEqual(['TypeError: Failed to fetch']);
  return app;
}

it('keeps the last step current after a failed commit, also after a reload', async () => {
  const app = await failAtTheEnd();
  expect(statuses()).toEqual(['done', 'current']);
  await app.reload();
  expect(statuses()).toEqual(['done', 'current']);
});

it('puts the notice and then Retry below the step', async () => {
  await failAtTheEnd();
  const follows = (a, b) => !!(b.compareDocumentPosition(a) & Node.DOCUMENT_POSITION_FOLLOWING);
  const notice = screen.getByText(/may have gone through/);
  expect(follows(notice, screen.getByText('Step b'))).toBe(true);
  expect(follows(button('Retry'), notice)).toBe(true);
});
