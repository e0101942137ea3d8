import { useState } from 'react';
import { createDeferred, useConfirm } from 'react-deferred-ui';
import { expect, it } from 'vitest';
import { click, press } from './support/input';
import { find, focused, gone, render, shown } from './support/page';

function Files({ reply }) {
  const confirm = useConfirm();
  const [names, setNames] = useState(['a', 'b', 'c']);
  async function remove(name) {
    if (!(await confirm('Delete?'))) return;
    if (reply) await reply.promise;
    setNames(names.filter((other) => other !== name));
  }
  return (
    <>
      <input aria-label="Search" />
      <ul>
        {names.map((name) => (
          <li key={name}>
            <button onClick={() => remove(name)}>Delete {name}</button>
          </li>
        ))}
      </ul>
    </>
  );
}

async function confirmDeletion(name) {
  find(`Delete ${name}`).focus();
  await press('Enter');
  await shown();
  await press('Enter');
  await gone();
}

it.each([
  ['the next row, if the row goes at once', 'b', false, 'Delete c'],
  ['the next row, if the row goes after a request', 'b', true, 'Delete c'],
  ['the previous row, if the last row goes', 'c', false, 'Delete b'],
])('moves the focus to %s', async (_, name, hasRequest, expected) => {
  const reply = hasRequest ? createDeferred() : undefined;
  render(<Files reply={reply} />);
  await confirmDeletion(name);
  reply?.resolve();
  await expect.poll(focused).toBe(expected);
});

it('leaves the focus alone if the user has moved on before the row goes', async () => {
  const reply = createDeferred();
  render(<Files reply={reply} />);
  await confirmDeletion('b');
  await click(document.querySelector('input'));
  // The package hears of the removal from an observer that is older than this one, and so comes first.
  const sightings = [];
  const observer = new IntersectionObserver(([entry]) => sightings.push(entry.isIntersecting));
  observer.observe(find('Delete b'));
  await expect.poll(() => sightings).toEqual([true]);
  reply.resolve();
  await expect.poll(() => sightings).toEqual([true, false]);
  expect(focused()).toBe('Search');
});

it('returns the focus to the button of a menu that has no role', async () => {
  function Dropdown() {
    const confirm = useConfirm();
    const [isOpen, setOpen] = useState(false);
    return (
      <div>
        <button aria-expanded={isOpen} onClick={() => setOpen(true)}>
          Actions
        </button>
        <ul style={{ position: 'absolute', display: isOpen ? 'block' : 'none' }}>
          <li>
            <button onClick={() => (setOpen(false), confirm('Sure?'))}>Delete</button>
          </li>
        </ul>
      </div>
    );
  }
  render(<Dropdown />);
  find('Actions').focus();
  await press('Enter', 'Tab', 'Enter');
  await shown();
  await press('Escape');
  await gone();
  expect(focused()).toBe('Actions');
});
