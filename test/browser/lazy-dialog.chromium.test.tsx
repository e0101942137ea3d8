import { lazy } from 'react';
import { expect, it } from 'vitest';
import { centreOf, click, input, moveTo } from './support/input';
import { find, renderOpener } from './support/page';

it('swallows the second half of a double click while a lazy dialog loads, but no new click', async () => {
  const Slow = lazy(() => new Promise(() => {}));
  const calls = renderOpener(({ open }) => open(Slow));
  await input(moveTo(centreOf(find('Open'))), ['down', 1], ['up', 1], ['down', 2], ['up', 2]);
  expect(calls).toHaveLength(1);
  await click(find('Open'));
  expect(calls).toHaveLength(2);
});
