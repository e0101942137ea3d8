import { Modal } from 'react-deferred-ui';
import { expect, it, vi } from 'vitest';
import { press, type } from './support/input';
import { render, shown } from './support/page';

it('keeps change, paste, drop and focus events from the component that rendered a Modal', async () => {
  const names = ['onChange', 'onInput', 'onPaste', 'onDragOver', 'onDrop', 'onFocus', 'onBlur'];
  const spies = () => Object.fromEntries(names.map((name) => [name, vi.fn()]));
  const [outside, own] = [spies(), spies()];
  render(
    <div {...outside}>
      <Modal title="Title" {...own}>
        <input aria-label="Name" />
        <button>Save</button>
      </Modal>
    </div>,
  );
  const field = (await shown()).querySelector('input');
  await type('a');
  // No driver has a clipboard or files to drop.
  for (const name of ['paste', 'dragover', 'drop'])
    field.dispatchEvent(new Event(name, { bubbles: true }));
  await press('Tab');
  const heardBy = (handlers) => names.filter((name) => handlers[name].mock.calls.length);
  expect([heardBy(own), heardBy(outside)]).toEqual([names, []]);
});
