import * as Mui from '@mui/material';
import { useState } from 'react';
import { FRUITS } from '../fruits.js';

export const TheirModal = ({ isOpen, onClose, children }) => (
  <Mui.Dialog open={isOpen} onClose={onClose}>
    <Mui.DialogContent>{children}</Mui.DialogContent>
  </Mui.Dialog>
);

export function Menu({ onSelect }) {
  const [anchor, setAnchor] = useState(null);
  return (
    <>
      <Mui.Button
        aria-haspopup
        aria-expanded={!!anchor}
        onClick={(event) => setAnchor(event.currentTarget)}
      >
        Actions
      </Mui.Button>
      <Mui.Menu anchorEl={anchor} open={!!anchor} onClose={() => setAnchor(null)}>
        {FRUITS.map((fruit) => (
          <Mui.MenuItem key={fruit} onClick={() => [setAnchor(null), onSelect(fruit)]}>
            {fruit}
          </Mui.MenuItem>
        ))}
      </Mui.Menu>
    </>
  );
}

export const popups = {
  menu: ({ onPick }) => <Menu onSelect={onPick} />,
  select: ({ onPick }) => (
    <Mui.Select defaultValue="" onChange={(event) => onPick(event.target.value)}>
      {FRUITS.map((fruit) => (
        <Mui.MenuItem key={fruit} value={fruit}>
          {fruit}
        </Mui.MenuItem>
      ))}
    </Mui.Select>
  ),
  combobox: ({ onPick }) => (
    <Mui.Autocomplete
      options={FRUITS}
      onChange={(_, value) => onPick(value)}
      renderInput={(params) => <Mui.TextField {...params} label="Fruit" />}
    />
  ),
  tooltip: () => (
    <Mui.Tooltip title="Banana" describeChild>
      <button>Help</button>
    </Mui.Tooltip>
  ),
};
