import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, screen } from 'storybook/test';
import { Call, Confirm, Prompt } from '../support/option-tables';
import { click, demo, failed, fill, opened, printed } from '../support/play';
import { DeleteFile as DeleteFileDemo } from './delete-file';
import deleteFileSource from './delete-file?raw';
import { TypeToConfirm as TypeToConfirmDemo } from './type-to-confirm';
import typeToConfirmSource from './type-to-confirm?raw';
import { FailsOnce as FailsOnceDemo } from './fails-once';
import failsOnceSource from './fails-once?raw';
import { AsyncValidation as AsyncValidationDemo } from './async-validation';
import asyncValidationSource from './async-validation?raw';
import { Countdown as CountdownDemo } from './countdown';
import countdownSource from './countdown?raw';
import { Themed as ThemedDemo } from './themed';
import themedSource from './themed?raw';

export default { title: 'Confirm', component: Confirm, subcomponents: { Prompt, Call } } as Meta;

/** A destructive confirm starts with the focus on Cancel. */
export const DeleteFile: StoryObj = {
  ...demo(DeleteFileDemo, deleteFileSource),
  async play() {
    await click('Delete Budget.xlsx');
    await opened('Delete Budget.xlsx?');
    await click('Cancel');
    await printed('→ false');
    await click('Delete Minutes.docx');
    await opened('Delete Minutes.docx?');
    await click('Delete');
    await printed('→ true');
    await expect(screen.getAllByRole('listitem')).toHaveLength(3);
  },
};

/** `requireText` and `acknowledge` keep the button disabled until the user has earned it. */
export const TypeToConfirm: StoryObj = {
  ...demo(TypeToConfirmDemo, typeToConfirmSource),
  async play() {
    await click('Delete project');
    await opened('Delete storefront?');
    await fill(/storefront/, 'storefront');
    await expect(screen.getByRole('button', { name: 'Delete for good' })).toBeDisabled();
    await click(/no backup/, 'checkbox');
    await click('Delete for good');
    await printed('→ true');
  },
};

/** With `onConfirm` the dialog stays open and busy, shows a failure and allows a retry. */
export const FailsOnce: StoryObj = {
  ...demo(FailsOnceDemo, failsOnceSource),
  async play() {
    await click('Publish…');
    await opened('Publish the release notes?');
    await click('Publish');
    await failed('did not answer');
    await click('Publish');
    await printed('→ true');
  },
};

/** A prompt that asks the server before it accepts. */
export const AsyncValidation: StoryObj = {
  ...demo(AsyncValidationDemo, asyncValidationSource),
  async play() {
    await click('Change address');
    await opened('Change the address');
    await fill('Name', 'admin');
    await click('OK');
    await failed('is taken');
    await fill('Name', 'design');
    await click('OK');
    await printed('→ "design"');
  },
};

/** `update` changes an open dialog, and `timeout` dismisses it. */
export const Countdown: StoryObj = {
  ...demo(CountdownDemo, countdownSource),
  async play() {
    await click('Go idle');
    await screen.findByText(/in [1-4] s/);
    await printed('"reason":"timeout"');
  },
};

/** Custom properties change the look, and `labels` the words. */
export const Themed: StoryObj = {
  ...demo(ThemedDemo, themedSource),
  async play() {
    await click('Bestellen');
    await opened('Bestellung abschicken?');
    await click('Bestätigen');
    await printed('→ true');
  },
};
