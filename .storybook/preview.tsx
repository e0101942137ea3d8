import type { Preview } from '@storybook/react-vite';
import { StrictMode, useEffect } from 'react';
import { ConfirmProvider } from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';
import '../stories/support/demo.css';
import { Results } from '../stories/support/results';

const preview: Preview = {
  tags: ['autodocs'],
  globalTypes: {
    scheme: { toolbar: { icon: 'mirror', items: ['light', 'dark'], title: 'Colour scheme' } },
    direction: { toolbar: { icon: 'transfer', items: ['ltr', 'rtl'], title: 'Direction' } },
  },
  initialGlobals: { scheme: 'light', direction: 'ltr' },
  parameters: {
    a11y: { test: 'error' },
    controls: { disable: true },
    docs: { codePanel: true },
    options: {
      storySort: {
        order: ['Introduction', 'Confirm', 'Dialogs', 'Deferred', 'Wizard', 'Journeys'],
      },
    },
  },
  decorators: [
    function App(Story, { globals: { scheme, direction } }) {
      useEffect(() => {
        document.documentElement.style.colorScheme = scheme;
        document.documentElement.dir = direction;
      }, [scheme, direction]);
      return (
        <StrictMode>
          <Results>
            <ConfirmProvider>
              <Story />
            </ConfirmProvider>
          </Results>
        </StrictMode>
      );
    },
  ],
};

export default preview;
