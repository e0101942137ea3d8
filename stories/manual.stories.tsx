import type { Meta, StoryObj } from '@storybook/react-vite';
import { ManualPage } from './support/manual-page';

// A story's id has to match its file's name, so that links between the pages work.
export default { title: 'Manual' } as Meta;

const page = (name: string): StoryObj => ({ render: () => <ManualPage name={name} /> });

export const GettingStarted = page('getting-started');
export const Tutorial = page('tutorial');
export const Concepts = page('concepts');
export const Dialogs = page('dialogs');
export const Forms = page('forms');
export const UseDeferred: StoryObj = { ...page('use-deferred'), name: 'useDeferred' };
export const Modal = page('modal');
export const Wizard: StoryObj = { ...page('wizard'), name: 'Wizards' };
export const Payments = page('payments');
export const SavedProgress = page('saved-progress');
export const DesignSystems = page('design-systems');
export const Styling = page('styling');
export const Testing = page('testing');
export const Migration = page('migration');
export const Troubleshooting = page('troubleshooting');
export const Core = page('core');
export const Api: StoryObj = { ...page('api'), name: 'API' };
export const Limits = page('limits');
export const Performance = page('performance');
export const Contributing = page('CONTRIBUTING');
