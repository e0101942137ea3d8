import type { Preview } from '@storybook/react-vite';
import { StrictMode, useEffect } from 'react';
// The demos do not import this, so that a copied demo needs no second file.
import '../stories/support/demo.css';

const preview: Preview = {
  globalTypes: {
    scheme: { toolbar: { icon: 'mirror', items: ['light', 'dark'], title: 'Colour scheme' } },
    direction: { toolbar: { icon: 'transfer', items: ['ltr', 'rtl'], title: 'Direction' } },
  },
  initialGlobals: { scheme: 'light', direction: 'ltr' },
  parameters: {
    a11y: { test: 'error' },
    controls: { disable: true },
    actions: { disable: true },
    interactions: { disable: true },
    docs: { codePanel: true },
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
