import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, screen } from 'storybook/test';
import { Call, Confirm, Prompt } from '../support/option-tables';
import { asTest, click, demo, failed, fill, opened, printed } from '../support/play';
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
import { ConfirmPlayground, codeFor, type PlaygroundOptions } from './playground';
import { SaveChanges as SaveChangesDemo } from './save-changes';
import saveChangesSource from './save-changes?raw';
import { Tones as TonesDemo } from './tones';
import tonesSource from './tones?raw';
import { Themed as ThemedDemo } from './themed';
import themedSource from './themed?raw';

export default { title: 'Confirm', component: Confirm, subcomponents: { Prompt, Call } } as Meta;

/** A destructive confirm starts with the focus on Cancel. */
export const DeleteFile: StoryObj = {
  ...demo(DeleteFileDemo, deleteFileSource),
  play: asTest(async () => {
    await click('Delete Budget.xlsx');
    await opened('Delete Budget.xlsx?');
    await click('Cancel');
    await printed('→ false');
    await click('Delete Minutes.docx');
    await opened('Delete Minutes.docx?');
    await click('Delete');
    await printed('→ true');
    await expect(screen.getAllByRole('listitem')).toHaveLength(3);
  }),
};

const text = { control: 'text' } as const;
const argTypes = {
  title: text,
  description: text,
  icon: text,
  tone: { control: 'inline-radio', options: ['default', 'danger', 'warning', 'success', 'info'] },
  confirmLabel: text,
  cancelLabel: text,
  requireText: text,
  acknowledge: text,
  action: { control: 'inline-radio', options: ['none', 'succeeds', 'fails once'] },
} as const;

/** Set the options under Controls, and copy the code that they make. */
export const Playground: StoryObj<PlaygroundOptions> = {
  render: (options) => <ConfirmPlayground {...options} />,
  args: { title: 'Archive this project?', icon: '!', tone: 'warning', action: 'none' },
  argTypes,
  parameters: {
    controls: { disable: false, include: Object.keys(argTypes) },
    docs: {
      source: { transform: (_: string, story: { args: PlaygroundOptions }) => codeFor(story.args) },
    },
  },
  play: asTest(async () => {
    await expect(await screen.findByRole('code')).toHaveTextContent('tone: "warning",');
    await click('Try it');
    await opened('Archive this project?');
    await click('Confirm');
    await printed('→ true');
  }),
};

/** `useChoice` offers more answers than yes and no. Only the pressed button is busy. */
export const Choice: StoryObj = {
  ...demo(SaveChangesDemo, saveChangesSource),
  play: asTest(async () => {
    await click('Close the editor');
    await opened('Save your changes?');
    await click("Don't save");
    await printed('→ "discard"');
  }),
};

/** The tone colours the icon. Only `'danger'` changes the button and the first focus. */
export const Tones: StoryObj = {
  ...demo(TonesDemo, tonesSource),
  play: asTest(async () => {
    for (const [tone, title] of [
      ['warning', /nearly full/],
      ['success', /complete/],
    ] as const) {
      await click(tone);
      await opened(title);
      await click('OK');
      await printed(`alert(${tone})`);
    }
  }),
};

/** `requireText` and `acknowledge` keep the button disabled until the user has earned it. */
export const TypeToConfirm: StoryObj = {
  ...demo(TypeToConfirmDemo, typeToConfirmSource),
  play: asTest(async () => {
    await click('Delete project');
    await opened('Delete storefront?');
    await fill(/storefront/, 'storefront');
    await expect(screen.getByRole('button', { name: 'Delete for good' })).toBeDisabled();
    await click(/no backup/, 'checkbox');
    await click('Delete for good');
    await printed('→ true');
  }),
};

/** With `onConfirm` the dialog stays open and busy, shows a failure and allows a retry. */
export const FailsOnce: StoryObj = {
  ...demo(FailsOnceDemo, failsOnceSource),
  play: asTest(async () => {
    await click('Publish…');
    await opened('Publish the release notes?');
    await click('Publish');
    await failed('did not answer');
    await click('Publish');
    await printed('→ true');
  }),
};

/** A prompt that asks the server before it accepts. */
export const AsyncValidation: StoryObj = {
  ...demo(AsyncValidationDemo, asyncValidationSource),
  play: asTest(async () => {
    await click('Change address');
    await opened('Change the address');
    await fill('Name', 'admin');
    await click('OK');
    await failed('is taken');
    await fill('Name', 'design');
    await click('OK');
    await printed('→ "design"');
  }),
};

/** `update` changes an open dialog, and `timeout` dismisses it. */
export const Countdown: StoryObj = {
  ...demo(CountdownDemo, countdownSource),
  play: asTest(async () => {
    await click('Go idle');
    await screen.findByText(/in [1-4] s/);
    await printed('"reason":"timeout"');
  }),
};

/** Custom properties change the look, and `labels` the words. */
export const Themed: StoryObj = {
  ...demo(ThemedDemo, themedSource),
  play: asTest(async () => {
    await click('Bestellen');
    await opened('Bestellung abschicken?');
    await click('Bestätigen');
    await printed('→ true');
  }),
};
