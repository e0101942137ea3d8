import { Command } from 'cmdk';
import { FRUITS } from '../fruits.js';

export const popups = {
  palette: ({ onPick }) => (
    <Command label="Fruit">
      <Command.Input />
      <Command.List>
        {FRUITS.map((fruit) => (
          <Command.Item key={fruit} onSelect={onPick}>
            {fruit}
          </Command.Item>
        ))}
      </Command.List>
    </Command>
  ),
};
