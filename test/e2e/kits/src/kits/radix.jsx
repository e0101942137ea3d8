// Radix as shadcn/ui wraps it: each part in a portal, with a z-index of 50.
import * as Dialog from '@radix-ui/react-dialog';
import * as Dropdown from '@radix-ui/react-dropdown-menu';
import * as Popover from '@radix-ui/react-popover';
import * as Select from '@radix-ui/react-select';
import * as Tooltip from '@radix-ui/react-tooltip';
import { FRUITS } from '../fruits.js';

const layer = { zIndex: 50, background: 'white', padding: 8 };

export const Provider = Tooltip.Provider;

export const TheirModal = ({ isOpen, onClose, children }) => (
  <Dialog.Root open={isOpen} onOpenChange={onClose}>
    <Dialog.Portal>
      <Dialog.Overlay style={{ position: 'fixed', inset: 0, zIndex: 50, background: '#0008' }} />
      <Dialog.Content aria-describedby={undefined} style={{ ...layer, position: 'fixed', top: 80 }}>
        <Dialog.Title>Theirs</Dialog.Title>
        {children}
      </Dialog.Content>
    </Dialog.Portal>
  </Dialog.Root>
);

export const Menu = ({ onSelect }) => (
  <Dropdown.Root>
    <Dropdown.Trigger>Actions</Dropdown.Trigger>
    <Dropdown.Portal>
      <Dropdown.Content style={layer}>
        {FRUITS.map((fruit) => (
          <Dropdown.Item key={fruit} onSelect={() => onSelect(fruit)}>
            {fruit}
          </Dropdown.Item>
        ))}
      </Dropdown.Content>
    </Dropdown.Portal>
  </Dropdown.Root>
);

export const popups = {
  menu: ({ onPick }) => <Menu onSelect={onPick} />,
  select: ({ onPick }) => (
    <Select.Root onValueChange={onPick}>
      <Select.Trigger aria-label="Fruit">
        <Select.Value placeholder="Choose" />
      </Select.Trigger>
      <Select.Portal>
        <Select.Content position="popper" style={layer}>
          {FRUITS.map((fruit) => (
            <Select.Item key={fruit} value={fruit}>
              <Select.ItemText>{fruit}</Select.ItemText>
            </Select.Item>
          ))}
        </Select.Content>
      </Select.Portal>
    </Select.Root>
  ),
  popover: ({ onPick }) => (
    <Popover.Root>
      <Popover.Trigger>More</Popover.Trigger>
      <Popover.Portal>
        <Popover.Content style={layer}>
          <Popover.Close onClick={() => onPick('Banana')}>Banana</Popover.Close>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  ),
  tooltip: () => (
    <Tooltip.Root>
      <Tooltip.Trigger>Help</Tooltip.Trigger>
      <Tooltip.Portal>
        <Tooltip.Content style={layer}>Banana</Tooltip.Content>
      </Tooltip.Portal>
    </Tooltip.Root>
  ),
};
