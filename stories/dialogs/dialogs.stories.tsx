import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, screen, userEvent } from 'storybook/test';
import { ConfirmProvider, Modal } from 'react-deferred-ui';
import { Call } from '../support/option-tables';
import { asTest, click, demo, fill, opened, printed } from '../support/play';
import { PickColour as PickColourDemo } from './pick-colour';
import pickColourSource from './pick-colour?raw';
import { DiscardChanges as DiscardChangesDemo } from './discard-changes';
import discardChangesSource from './discard-changes?raw';
import { FileConflicts as FileConflictsDemo } from './file-conflicts';
import fileConflictsSource from './file-conflicts?raw';
import { SharedSignIn as SharedSignInDemo } from './shared-sign-in';
import sharedSignInSource from './shared-sign-in?raw';
import { LazyDialog as LazyDialogDemo } from './lazy-dialog';
import lazyDialogSource from './lazy-dialog?raw';

export default {
  title: 'Dialogs',
  component: Modal,
  subcomponents: { ConfirmProvider, Call },
} as Meta;

/** Any component can be a dialog. Its props are checked, and its answer is inferred. */
export const PickColour: StoryObj = {
  ...demo(PickColourDemo, pickColourSource),
  play: asTest(async () => {
    await click('Pick a colour');
    await opened(/Urgent/);
    await click('tomato');
    await printed('→ "tomato"');
  }),
};

/** `Modal` never closes itself, so asking first is one `await` in `onDismiss`. */
export const DiscardChanges: StoryObj = {
  ...demo(DiscardChangesDemo, discardChangesSource),
  play: asTest(async () => {
    await click('Write a note');
    await opened('New note');
    await fill('Note', 'Call the printer');
    await userEvent.keyboard('{Tab}{Escape}');
    await opened('Discard changes?');
    await click('Keep editing');
    await opened('New note');
    await click('Save');
    await printed('→ "Call the printer"');
  }),
};

/** With `queue`, calls made at once are shown one after another. */
export const FileConflicts: StoryObj = {
  ...demo(FileConflictsDemo, fileConflictsSource),
  play: asTest(async () => {
    await click('Upload files');
    await opened('Replace Budget.xlsx?');
    await click('Replace');
    await opened('Replace Roadmap.pdf?');
    await click('Skip');
    await opened('Replace Logo.svg?');
    await click('Replace');
    await printed('→ [true,false,true]');
  }),
};

/** `createDialogs` works outside React, and calls with one `key` share one dialog. */
export const SharedSignIn: StoryObj = {
  ...demo(SharedSignInDemo, sharedSignInSource),
  play: asTest(async () => {
    await click('Refresh');
    await opened('Sign in again');
    await expect(screen.getAllByRole('dialog')).toHaveLength(1);
    await fill('Email', 'you@example.com');
    await click('Sign in');
    await printed('["/sales 200","/stock 200","/orders 200"]');
  }),
};

/** A lazy dialog keeps its types, and hides nothing while it loads. */
export const LazyDialog: StoryObj = {
  ...demo(LazyDialogDemo, lazyDialogSource),
  play: asTest(async () => {
    await click('Export');
    await opened('Export 128 rows');
    await click('CSV');
    await printed('→ "csv"');
  }),
};
