import type { Meta, StoryObj } from '@storybook/react-vite';
import { ManualPage } from './support/manual-page';

// A story's id has to match its file's name, so that links between the pages work.
export default { title: 'Manual' } as Meta;

const page = (name: string): StoryObj => ({ render: () => <ManualPage name={name} /> });

export const GettingStarted = page('getting-started');
export const Tutorial = page('tutorial');
export const Concepts = page('concepts');
export const Routers: StoryObj = { ...page('routers'), name: 'Where the provider goes' };
export const Dialogs = page('dialogs');
export const Forms = page('forms');
export const Wizard = page('wizard');
export const Payments = page('payments');
export const SavedProgress = page('saved-progress');
export const DesignSystems = page('design-systems');
export const Styling = page('styling');
export const OtherLibraries = page('other-libraries');
export const UseDeferred: StoryObj = { ...page('use-deferred'), name: 'useDeferred' };
export const Testing = page('testing');
export const Recipes = page('recipes');
export const Migration = page('migration');
export const Defaults: StoryObj = { ...page('defaults'), name: 'Important defaults' };
export const Troubleshooting = page('troubleshooting');
export const Api: StoryObj = { ...page('api'), name: 'API' };
export const WizardReference = page('wizard-reference');
export const Modal = page('modal');
export const Core = page('core');
export const Limits = page('limits');
export const Performance = page('performance');
export const Architecture = page('architecture');
export const Contributing = page('CONTRIBUTING');
