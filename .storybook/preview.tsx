import type { Preview } from '@storybook/react-vite';
import { StrictMode, useEffect } from 'react';
// The demos do not import this, so that a copied demo needs no second file.
import '../stories/support/demo.css';

const deviceScheme = parent.matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';

const preview: Preview = {
  globalTypes: {
    scheme: { toolbar: { icon: 'mirror', items: ['light', 'dark'], title: 'Colour scheme' } },
    direction: { toolbar: { icon: 'transfer', items: ['ltr', 'rtl'], title: 'Direction' } },
  },
  // A link between pages loads the site again, so the visitor's choice is kept in sessionStorage.
  initialGlobals: {
    scheme: sessionStorage.getItem('scheme') ?? deviceScheme,
    direction: sessionStorage.getItem('direction') ?? 'ltr',
  },
  parameters: {
    a11y: { test: 'error' },
    controls: { disable: true },
    actions: { disable: true },
    interactions: { disable: true },
    options: {
      storySort: { order: ['Introduction', 'Dialogs', 'Wizards', 'Design systems', 'Manual'] },
    },
  },
  decorators: [
    function App(Story, { globals: { scheme, direction } }) {
      useEffect(() => {
        Object.assign(document.documentElement.style, {
          colorScheme: scheme,
          background: 'Canvas',
        });
        // A kit follows `prefers-color-scheme`, which a frame takes from its element.
        (frameElement as HTMLElement | null)?.style.setProperty('color-scheme', scheme);
        document.documentElement.dir = direction;
        Object.assign(sessionStorage, { scheme, direction });
      }, [scheme, direction]);
      return (
        <StrictMode>
          <Story />
        </StrictMode>
      );
    },
  ],
};

export default preview;
