import { StrictMode, type ComponentType } from 'react';
import { createRoot } from 'react-dom/client';

// ?page=name loads one page, with only its own styles.
const pages = import.meta.glob<{ default: ComponentType }>('./pages/*.tsx');
const name = new URLSearchParams(location.search).get('page');
const { default: Page } = await pages[`./pages/${name}.tsx`]();

createRoot(document.querySelector('main')!).render(
  <StrictMode>
    <Page />
  </StrictMode>,
);
