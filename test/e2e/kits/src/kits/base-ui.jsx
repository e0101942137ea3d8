import { Dialog, Menu as BaseMenu, Select, Tooltip } from '@base-ui/react';
import { FRUITS } from '../fruits.js';

const paper = { background: 'white', padding: 8 };

// Its docs ask for this in place of any z-index.
export const Provider = ({ children }) => <div style={{ isolation: 'isolate' }}>{children}</div>;

export const TheirModal = ({ isOpen, onClose, children }) => (
  <Dialog.Root open={isOpen} onOpenChange={onClose}>
    <Dialog.Portal>
      <Dialog.Backdrop style={{ position: 'fixed', inset: 0, background: '#0008' }} />
      <Dialog.Popup style={{ ...paper, position: 'fixed', top: 80 }}>
        <Dialog.Title>Theirs</Dialog.Title>
        {children}
      </Dialog.Popup>
    </Dialog.Portal>
  </Dialog.Root>
);

export const Menu = ({ onSelect }) => (
  <BaseMenu.Root>
    <BaseMenu.Trigger>Actions</BaseMenu.Trigger>
    <BaseMenu.Portal>
      <BaseMenu.Positioner>
        <BaseMenu.Popup style={paper}>
          {FRUITS.map((fruit) => (
            <BaseMenu.Item key={fruit} onClick={() => onSelect(fruit)}>
              {fruit}
            </BaseMenu.Item>
          ))}
        </BaseMenu.Popup>
      </BaseMenu.Positioner>
    </BaseMenu.Portal>
  </BaseMenu.Root>
);

export const popups = {
  menu: ({ onPick }) => <Menu onSelect={onPick} />,
  select: ({ onPick }) => (
    <Select.Root onValueChange={onPick}>
      <Select.Trigger aria-label="Fruit">
        <Select.Value placeholder="Choose" />
      </Select.Trigger>
      <Select.Portal>
        <Select.Positioner>
          <Select.Popup style={paper}>
            {FRUITS.map((fruit) => (
              <Select.Item key={fruit} value={fruit}>
                <Select.ItemText>{fruit}</Select.ItemText>
              </Select.Item>
            ))}
          </Select.Popup>
        </Select.Positioner>
      </Select.Portal>
    </Select.Root>
  ),
  tooltip: () => (
    <Tooltip.Root>
      <Tooltip.Trigger>Help</Tooltip.Trigger>
      <Tooltip.Portal>
        <Tooltip.Positioner>
          <Tooltip.Popup style={paper}>Banana</Tooltip.Popup>
        </Tooltip.Positioner>
      </Tooltip.Portal>
    </Tooltip.Root>
  ),
};
