import { MenuItem, TextField } from '@mui/material';
import * as Select from '@radix-ui/react-select';
import { useModalContainer } from 'react-deferred-ui';

export function RadixSelect({ options }: { options: string[] }) {
  return (
    <Select.Root defaultValue={options[0]}>
      <Select.Trigger aria-label="Role">
        <Select.Value />
      </Select.Trigger>
      <Select.Portal container={useModalContainer()}>
        <Select.Content position="popper">
          {options.map((option) => (
            <Select.Item key={option} value={option}>
              <Select.ItemText>{option}</Select.ItemText>
            </Select.Item>
          ))}
        </Select.Content>
      </Select.Portal>
    </Select.Root>
  );
}

export function MuiSelect({ options }: { options: string[] }) {
  const select = { MenuProps: { container: useModalContainer() } };
  return (
    <TextField select label="Role" defaultValue={options[0]} slotProps={{ select }}>
      {options.map((option) => (
        <MenuItem key={option} value={option}>
          {option}
        </MenuItem>
      ))}
    </TextField>
  );
}
