import { createTheme, CssBaseline, major, ThemeProvider } from '@mui/material';

export { components } from 'react-deferred-ui/mui';

const theme = createTheme({ colorSchemes: { dark: true } });

export const Theme = ({ children }) => (
  <ThemeProvider theme={theme} {...(major > 5 && { noSsr: true })}>
    <CssBaseline />
    {children}
  </ThemeProvider>
);
