import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { ConfirmProvider } from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';
import { Caller } from './caller';

createRoot(document.querySelector('main')!).render(
  <StrictMode>
    <ConfirmProvider>
      <Caller />
    </ConfirmProvider>
  </StrictMode>,
);
