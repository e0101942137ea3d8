import { MantineProvider } from '@mantine/core';
import '@mantine/core/styles.css';

export { components } from 'react-deferred-ui/mantine';

export const Theme = ({ children }) => (
  <MantineProvider defaultColorScheme="auto">{children}</MantineProvider>
);
