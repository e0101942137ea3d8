import { screen, within } from '@testing-library/react';
import { expect, it } from 'vitest';
import { click, fill } from '../support/app';
import { answer, field, renderSaved, shownStep, Text } from './support';

const links = () =>
  within(screen.getByRole('list'))
    .queryAllByRole('button')
    .map(({ textContent }) => textContent);

async function goBackToFirst() {
  const outline = ['a', 'home', 'c', 'd'].map((id) => ({ id, label: id }));
  const wizard = await renderSaved(
    async ({ step, scope }) => {
      const name = await step('a', Text);
      await scope('home').step('street', Text, { title: 'Street' });
      await scope('home').step('city', Text, { name });
      for (const id of 'cd') await step(id, Text);
    },
    { outline },
  );
  for (const id of ['a', 'home/street', 'home/city']) await answer(id, 'text');
  await click('a');
  return wizard;
}

it.each([
  ['c', 'c'],
  ['home', 'home/street'],
])('links to the entries that were reached, also after a reload: %s', async (entry, id) => {
  const { reload } = await goBackToFirst();
  await reload();
  expect(links()).toEqual(['home', 'c']);
  await click(entry);
  expect(shownStep()).toBe(id);
});

it('offers no link past an edit that was not submitted, and stops at a changed question', async () => {
  await goBackToFirst();
  await fill(field('a'), 'changed');
  expect(links()).toEqual([]);
  await click('Next');
  await click('c');
  expect(shownStep()).toBe('home/city');
});
