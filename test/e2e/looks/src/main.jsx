import { StrictMode } from 'react';
import { ConfirmProvider } from 'react-deferred-ui';
import { createRoot } from 'react-dom/client';
import { Page } from './page.jsx';

// ?look=name loads that look alone, so that the UI kits get no stylesheet of ours.
const looks = import.meta.glob('./looks/*.jsx');
const { Theme = StrictMode, components } =
  await looks[`./looks/${new URLSearchParams(location.search).get('look')}.jsx`]();

createRoot(document.querySelector('main')).render(
  <StrictMode>
    <Theme>
      <ConfirmProvider components={components} pageKey="/">
        <Page />
      </ConfirmProvider>
    </Theme>
  </StrictMode>,
);
