import type { ReactNode } from 'react';
import { ConfirmProvider } from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';

export function GermanProvider({ children }: { children: ReactNode }) {
  return (
    <ConfirmProvider labels={{ confirm: 'Bestätigen', cancel: 'Abbrechen' }}>
      {children}
    </ConfirmProvider>
  );
}
