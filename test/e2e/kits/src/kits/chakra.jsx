import * as Chakra from '@chakra-ui/react';
import { FRUITS } from '../fruits.js';

const { Dialog, Portal, Select, Toast } = Chakra;
const toaster = Chakra.createToaster({ placement: 'bottom-end' });
const collection = Chakra.createListCollection({ items: FRUITS });

export const Provider = ({ children }) => (
  <Chakra.ChakraProvider value={Chakra.defaultSystem}>
    {children}
    <Portal>
      <Chakra.Toaster toaster={toaster}>
        {({ title, action }) => (
          <Toast.Root width="xs">
            <Toast.Title>{title}</Toast.Title>
            <Toast.ActionTrigger>{action.label}</Toast.ActionTrigger>
          </Toast.Root>
        )}
      </Chakra.Toaster>
    </Portal>
  </Chakra.ChakraProvider>
);

export const TheirModal = ({ isOpen, onClose, children }) => (
  <Dialog.Root open={isOpen} onOpenChange={onClose}>
    <Portal>
      <Dialog.Backdrop />
      <Dialog.Positioner>
        <Dialog.Content>
          <Dialog.Title>Theirs</Dialog.Title>
          {children}
        </Dialog.Content>
      </Dialog.Positioner>
    </Portal>
  </Dialog.Root>
);

export const Menu = ({ onSelect }) => (
  <Chakra.Menu.Root onSelect={({ value }) => onSelect(value)}>
    <Chakra.Menu.Trigger>Actions</Chakra.Menu.Trigger>
    <Portal>
      <Chakra.Menu.Positioner>
        <Chakra.Menu.Content>
          {FRUITS.map((fruit) => (
            <Chakra.Menu.Item key={fruit} value={fruit}>
              {fruit}
            </Chakra.Menu.Item>
          ))}
        </Chakra.Menu.Content>
      </Chakra.Menu.Positioner>
    </Portal>
  </Chakra.Menu.Root>
);

export const popups = {
  menu: ({ onPick }) => <Menu onSelect={onPick} />,
  select: ({ onPick }) => (
    <Select.Root collection={collection} onValueChange={({ value }) => onPick(value)}>
      <Select.Control>
        <Select.Trigger>
          <Select.ValueText placeholder="Choose" />
        </Select.Trigger>
      </Select.Control>
      <Portal>
        <Select.Positioner>
          <Select.Content>
            {FRUITS.map((fruit) => (
              <Select.Item key={fruit} item={fruit}>
                {fruit}
              </Select.Item>
            ))}
          </Select.Content>
        </Select.Positioner>
      </Portal>
    </Select.Root>
  ),
};

export function toast(onUndo) {
  toaster.create({ title: 'Archived', action: { label: 'Undo', onClick: onUndo } });
}
