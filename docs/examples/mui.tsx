import type { ReactNode } from 'react';
import { ConfirmProvider } from 'react-deferred-ui/headless';
import { components } from 'react-deferred-ui/mui';

// Put this inside MUI's ThemeProvider.
export function DialogProvider({ children }: { children: ReactNode }) {
  return <ConfirmProvider components={components}>{children}</ConfirmProvider>;
}
