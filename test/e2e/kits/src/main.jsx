import { Fragment, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { ConfirmProvider } from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';
import { Page } from './page.jsx';

// ?kits=a,b loads those libraries alone. The first has the modal and the menu, the last the popups and toasts.
const modules = import.meta.glob('./kits/*.jsx');
const names = new URLSearchParams(location.search).get('kits').split(',');
const kits = await Promise.all(names.map((name) => modules[`./kits/${name}.jsx`]()));

const app = kits.reduce(
  (children, { Provider = Fragment }) => <Provider>{children}</Provider>,
  <ConfirmProvider>
    <Page below={kits[0]} inside={kits.at(-1)} />
  </ConfirmProvider>,
);
createRoot(document.getElementById('root')).render(<StrictMode>{app}</StrictMode>);
