import Select from 'react-select';
import { FRUITS } from '../fruits.js';

export const popups = {
  select: ({ onPick }) => (
    <Select
      menuPortalTarget={document.body}
      options={FRUITS.map((value) => ({ value, label: value }))}
      onChange={({ value }) => onPick(value)}
    />
  ),
};
