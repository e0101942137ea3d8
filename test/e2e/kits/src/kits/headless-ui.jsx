import * as Ui from '@headlessui/react';
import { FRUITS } from '../fruits.js';

const paper = { background: 'white', padding: 8 };

export const TheirModal = ({ isOpen, onClose, children }) => (
  <Ui.Dialog open={isOpen} onClose={onClose} style={{ position: 'relative', zIndex: 50 }}>
    <div style={{ position: 'fixed', inset: 0, background: '#0008' }}>
      <Ui.DialogPanel style={{ ...paper, width: 300, margin: 80 }}>{children}</Ui.DialogPanel>
    </div>
  </Ui.Dialog>
);

export const Menu = ({ onSelect }) => (
  <Ui.Menu>
    <Ui.MenuButton>Actions</Ui.MenuButton>
    <Ui.MenuItems anchor="bottom" style={paper}>
      {FRUITS.map((fruit) => (
        <Ui.MenuItem key={fruit}>
          <button onClick={() => onSelect(fruit)}>{fruit}</button>
        </Ui.MenuItem>
      ))}
    </Ui.MenuItems>
  </Ui.Menu>
);

export const popups = {
  menu: ({ onPick }) => <Menu onSelect={onPick} />,
  select: ({ onPick }) => (
    <Ui.Listbox onChange={onPick}>
      <Ui.ListboxButton>Choose</Ui.ListboxButton>
      <Ui.ListboxOptions anchor="bottom" style={paper}>
        {FRUITS.map((fruit) => (
          <Ui.ListboxOption key={fruit} value={fruit}>
            {fruit}
          </Ui.ListboxOption>
        ))}
      </Ui.ListboxOptions>
    </Ui.Listbox>
  ),
};
