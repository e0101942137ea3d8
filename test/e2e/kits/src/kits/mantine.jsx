import * as Mantine from '@mantine/core';
import '@mantine/core/styles.css';
import { FRUITS } from '../fruits.js';

export const Provider = Mantine.MantineProvider;

export const TheirModal = ({ isOpen, onClose, children }) => (
  <Mantine.Modal opened={isOpen} onClose={onClose} title="Theirs">
    {children}
  </Mantine.Modal>
);

export const Menu = ({ onSelect }) => (
  <Mantine.Menu>
    <Mantine.Menu.Target>
      <Mantine.Button>Actions</Mantine.Button>
    </Mantine.Menu.Target>
    <Mantine.Menu.Dropdown>
      {FRUITS.map((fruit) => (
        <Mantine.Menu.Item key={fruit} onClick={() => onSelect(fruit)}>
          {fruit}
        </Mantine.Menu.Item>
      ))}
    </Mantine.Menu.Dropdown>
  </Mantine.Menu>
);

export const popups = {
  menu: ({ onPick }) => <Menu onSelect={onPick} />,
  select: ({ onPick }) => <Mantine.Select aria-label="Fruit" data={FRUITS} onChange={onPick} />,
  tooltip: () => (
    <Mantine.Tooltip label="Banana">
      <button>Help</button>
    </Mantine.Tooltip>
  ),
};
