import { createTheme, CssBaseline, ThemeProvider } from '@mui/material';

export { components } from 'react-deferred-ui/mui';

const theme = createTheme({ colorSchemes: { dark: true } });

export const Theme = ({ children }) => (
  <ThemeProvider theme={theme} noSsr>
    <CssBaseline />
    {children}
  </ThemeProvider>
);
