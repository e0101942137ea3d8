/* eslint-disable @typescript-eslint/no-unused-vars -- only the types of the props are read */
import type { CallOptions } from '../../src/dialogs/types';
import type { ConfirmOptions, PromptOptions } from '../../src/dialogs/messages/types';
import type { StartOptions } from '../../src/hooks/types';

// Storybook builds its tables from the props of components, so each set of options poses as one.

/** `await confirm()` resolves with `true` or `false`, and `await prompt()` with the text or `null`. */
export function Confirm(options: ConfirmOptions) {
  return <></>;
}

export function Prompt(options: PromptOptions) {
  return <></>;
}

export function Call(options: CallOptions) {
  return <></>;
}

/** `useDeferred` and `createDeferred` give plain promises, and need no provider. */
export function Start(options: StartOptions) {
  return <></>;
}
