import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, screen } from 'storybook/test';
import { Start } from '../support/option-tables';
import { asTest, click, demo, opened, printed } from '../support/play';
import { OwnModal as OwnModalDemo } from './own-modal';
import ownModalSource from './own-modal?raw';
import { ScriptGate as ScriptGateDemo } from './script-gate';
import scriptGateSource from './script-gate?raw';

export default { title: 'Deferred', component: Start } as Meta;

/** Okay lets the second step run. Cancel does not, also during the background work. */
export const OwnModal: StoryObj = {
  ...demo(OwnModalDemo, ownModalSource),
  play: asTest(async () => {
    await click('Import contacts');
    await click('Cancel');
    await printed('→ DismissedError');
    await expect(screen.getByRole('log')).not.toHaveTextContent('imported');
    await click('Import contacts');
    await opened('Import contacts.csv?');
    await screen.findByText('1280 rows are ready.');
    await click('Okay');
    await printed('→ "imported"');
  }),
};

/** Several components wait on one promise until a slow script calls back. */
export const ScriptGate: StoryObj = {
  ...demo(ScriptGateDemo, scriptGateSource),
  play: asTest(async () => {
    await expect(await screen.findAllByText(/is waiting/)).toHaveLength(3);
    await click('Allow maps');
    await printed('→ {"version":"3.2"}');
    await expect(await screen.findAllByText(/on SDK 3.2/)).toHaveLength(3);
  }),
};
