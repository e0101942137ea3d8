import * as Dialog from '@radix-ui/react-dialog';
import * as Menu from '@radix-ui/react-dropdown-menu';
import * as Popover from '@radix-ui/react-popover';
import * as Select from '@radix-ui/react-select';
import { useState } from 'react';
import { Modal, useConfirm, useDialog, useModalContainer } from 'react-deferred-ui';
import { describe, expect, it, vi } from 'vitest';
import { BACKDROP, centreOf, click, clickAt, press, type, wheel } from './support/input';
import { find, focused, frames, gone, render, shown } from './support/page';

const query = (selector) => document.querySelector(selector);
const appears = (selector) => expect.poll(() => query(selector)).not.toBeNull();
const disappears = (selector) => expect.poll(() => query(selector)).toBeNull();

function Fruit() {
  return (
    <Select.Root>
      <Select.Trigger aria-label="Fruit">
        <Select.Value placeholder="Choose" />
      </Select.Trigger>
      <Select.Portal container={useModalContainer()}>
        <Select.Content position="popper" style={{ background: 'white' }}>
          {['Apple', 'Banana', 'Cherry', 'Date', 'Elder'].map((name) => (
            <Select.Item key={name} value={name}>
              <Select.ItemText>{name}</Select.ItemText>
            </Select.Item>
          ))}
        </Select.Content>
      </Select.Portal>
    </Select.Root>
  );
}

function Help({ container }) {
  const nearest = useModalContainer();
  return (
    <Popover.Root>
      <Popover.Trigger>Help</Popover.Trigger>
      <Popover.Portal container={container ?? nearest}>
        <Popover.Content id="help">
          <button>Inside</button>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

// The hook is called above the Modal here, and below it in Fruit.
function Form({ isNested }) {
  const container = useModalContainer();
  return (
    <Modal title="Form">
      <input aria-label="Name" />
      <div id="scroller" style={{ height: 60, overflow: 'auto' }}>
        <div style={{ height: 600 }} />
      </div>
      <Help container={isNested ? undefined : container} />
      <Fruit />
    </Modal>
  );
}

const Nested = () => (
  <Modal title="Outer">
    <Form isNested />
  </Modal>
);

function Below({ children }) {
  return (
    <Dialog.Root defaultOpen>
      <Dialog.Portal>
        <Dialog.Overlay style={{ position: 'fixed', inset: 0 }} />
        <Dialog.Content
          id="below"
          aria-describedby={undefined}
          style={{ position: 'fixed', top: 0 }}
        >
          <Dialog.Title>Below</Dialog.Title>
          {children}
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

it('takes the focus from a menu item, and gives it to the menu button', async () => {
  const onPageClick = vi.fn();
  function Item() {
    const confirm = useConfirm();
    return (
      <Menu.Item onSelect={async () => await confirm({ title: 'Sure?', keepOnUnmount: true })}>
        Delete
      </Menu.Item>
    );
  }
  render(
    <div style={{ height: 3000 }}>
      <Menu.Root>
        <Menu.Trigger>Actions</Menu.Trigger>
        <Menu.Portal>
          <Menu.Content>
            <Item />
          </Menu.Content>
        </Menu.Portal>
      </Menu.Root>
      <button onClick={onPageClick}>Page</button>
    </div>,
  );
  const { width } = query('main').getBoundingClientRect();
  await click(find('Actions'));
  await appears('[role=menuitem]');
  await click(query('[role=menuitem]'));
  await shown();
  expect([focused(), query('main').getBoundingClientRect().width]).toEqual(['Confirm', width]);
  await click(find('Confirm'));
  await gone();
  expect(focused()).toBe('Actions');
  await click(find('Page'));
  expect(onPageClick).toHaveBeenCalledOnce();
});

function ThroughProvider() {
  const open = useDialog();
  return <button onClick={() => open(Form)}>Open</button>;
}

function AsChild() {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button onClick={() => setOpen(true)}>Open</button>
      <Modal open={isOpen} title="Form" onDismiss={() => setOpen(false)}>
        <input aria-label="Name" />
        <div id="scroller" style={{ height: 60, overflow: 'auto' }}>
          <div style={{ height: 600 }} />
        </div>
      </Modal>
    </>
  );
}

async function openOverRadix(Opener) {
  render(
    <Below>
      <Opener />
    </Below>,
  );
  await appears('#below');
  await click(find('Open'));
  return shown();
}

describe.each([
  ['the provider', ThroughProvider],
  ['its child', AsChild],
])('over a Radix modal, from %s', (_, Opener) => {
  it('can be clicked, typed in and scrolled, and is not hidden', async () => {
    const dialog = await openOverRadix(Opener);
    await click(query('input'));
    await type('hi');
    await wheel(centreOf(query('#scroller')));
    await expect.poll(() => query('#scroller').scrollTop).toBeGreaterThan(0);
    expect([query('input').value, dialog.closest('[aria-hidden]')]).toEqual(['hi', null]);
    expect(query('#below')).not.toBeNull();
  });

  it.each([
    ['Escape', () => press('Escape')],
    ['its backdrop', () => clickAt(BACKDROP)],
  ])('closes alone on %s', async (_, dismiss) => {
    await openOverRadix(Opener);
    await dismiss();
    await gone();
    expect(focused()).toBe('Open');
    await press('Escape');
    await disappears('#below');
  });
});

describe.each([
  ['alone', () => (render().open(Form), shown())],
  ['over a Radix modal', () => openOverRadix(ThroughProvider)],
  ['inside another of ours', () => (render().open(Nested), shown(2))],
])('with popups inside, %s', (name, open) => {
  const expectAllOpen = async () => {
    await shown(name === 'inside another of ours' ? 2 : 1);
    expect(!!query('#below')).toBe(name === 'over a Radix modal');
  };

  it('lets an option be picked that lies outside the panel', async () => {
    const dialog = await open();
    await click(query('[role=combobox]'));
    await appears('[role=option]');
    await frames();
    const option = find('Elder', '[role=option]');
    expect(centreOf(option).y).toBeGreaterThan(dialog.getBoundingClientRect().bottom);
    await click(option);
    await expect.poll(() => query('[role=combobox]').textContent).toBe('Elder');
    await expectAllOpen();
  });

  it.each([
    ['a select', 'Escape', '[role=combobox]', '[role=listbox]', () => press('Escape')],
    ['a select', 'the backdrop', '[role=combobox]', '[role=listbox]', () => clickAt(BACKDROP)],
    ['a popover', 'Escape', 'dialog [aria-haspopup=dialog]', '#help', () => press('Escape')],
    ['a popover', 'a field', 'dialog [aria-haspopup=dialog]', '#help', () => click(query('input'))],
  ])('closes only %s on %s', async (_, __, trigger, popup, close) => {
    await open();
    await click(query(trigger));
    await appears(popup);
    await frames();
    await close();
    await disappears(popup);
    await expectAllOpen();
  });
});

it('lends its container to a Radix dialog that opens over it, for as long as it is open', async () => {
  function Above({ dialog }) {
    return (
      <Dialog.Root open onOpenChange={dialog.dismiss}>
        <Dialog.Portal container={useModalContainer()}>
          <Dialog.Content aria-describedby={undefined} style={{ position: 'fixed', top: 0 }}>
            <Dialog.Title>Above</Dialog.Title>
            <button onClick={() => dialog.resolve()}>Yes</button>
          </Dialog.Content>
        </Dialog.Portal>
      </Dialog.Root>
    );
  }
  const { alert, open } = render();
  const below = alert('Below');
  await shown();
  const first = open(Above);
  await expect.poll(focused).toBe('Yes');
  await press('Escape');
  expect(await first).toBeUndefined();
  await shown();
  const second = open(Above);
  await expect.poll(focused).toBe('Yes');
  below.dismiss();
  await gone();
  await click(find('Yes'));
  expect(await second).toBe(true);
});

it('offers no container outside a Modal', () => {
  const seen = vi.fn();
  function Outside() {
    seen(useModalContainer());
    return null;
  }
  render(<Outside />);
  expect(seen).toHaveBeenLastCalledWith(undefined);
});
