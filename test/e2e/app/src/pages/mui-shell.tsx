import { createTheme, CssBaseline, MenuItem, TextField, ThemeProvider } from '@mui/material';
import 'react-deferred-ui/styles.css';
import { MuiModal } from '../own-views/mui-modal';
import { ROLES, Shell } from '../shell';

const theme = createTheme({ palette: { mode: 'dark' } });
const select = (
  <TextField select name="role" label="Role" defaultValue={ROLES[0]} margin="normal" fullWidth>
    {ROLES.map((role) => (
      <MenuItem key={role} value={role}>
        {role}
      </MenuItem>
    ))}
  </TextField>
);

export default function MuiShell() {
  return (
    <ThemeProvider theme={theme}>
      <CssBaseline />
      <Shell modal={MuiModal} select={select} />
    </ThemeProvider>
  );
}
