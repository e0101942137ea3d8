import { render } from '@testing-library/react';
import { Activity } from 'react';
import { Wizard } from 'react-deferred-ui';
import { expect, it, vi } from 'vitest';
import { fill, flush } from '../support/app';
import { answer, field, Text } from './support';

it('keeps its place while <Activity> hides it, and still notices an unmount', async () => {
  const onDismiss = vi.fn();
  const flow = async ({ step }) => [await step('a', Text), await step('b', Text)];
  const tree = (mode) => (
    <Activity mode={mode}>
      <Wizard flow={flow} onDismiss={onDismiss} />
    </Activity>
  );
  const view = render(tree('visible'));
  await answer('a', '1');
  await fill(field('b'), 'typed');
  field('b').blur();
  for (const mode of ['hidden', 'visible']) await flush(() => view.rerender(tree(mode)));
  expect(field('b')).toHaveValue('typed');
  expect(field('b')).not.toHaveFocus();
  await flush(() => view.rerender(tree('hidden')));
  expect(onDismiss).not.toHaveBeenCalled();
  await flush(view.unmount);
  expect(onDismiss.mock.calls).toEqual([['unmount']]);
});
