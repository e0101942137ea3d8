// Checks for development builds. Every call into this file stands behind a NODE_ENV check.
import { usageError, warn } from '../../core/usage.js';
import { checkCallbacks } from '../checks.js';
import type { ChoiceOptions, MessageOptions, PromptOptions } from './types.js';

const TONES = ['default', 'danger', 'warning', 'success', 'info'];

/** What other packages call each of our options. */
const SYNONYMS = {
  description: ['message', 'text', 'content', 'body', 'html'],
  title: ['header', 'heading', 'titleText'],
  tone: ['danger', 'dangerMode', 'destructive', 'variant', 'severity', 'type', 'okType', 'intent'],
  confirmLabel: ['okText', 'okLabel', 'confirmText', 'confirmationText', 'confirmButtonText'],
  cancelLabel: ['cancelText', 'cancellationText', 'cancelButtonText'],
  confirmProps: ['okButtonProps', 'confirmButtonProps', 'confirmationButtonProps'],
  cancelProps: ['cancelButtonProps', 'cancellationButtonProps'],
  onConfirm: ['onOk', 'preConfirm'],
  requireText: ['confirmationKeyword'],
  acknowledge: ['acknowledgement'],
  defaultValue: ['inputValue', 'initialValue'],
  validate: ['inputValidator'],
};

/** Throws for options that TypeScript would have refused. `name` is the kind of call. */
export function checkOptions(options: Partial<MessageOptions>, name: string): void {
  const callerName = `${name === 'choice' ? 'choose' : name}()`;
  if (!options || typeof options !== 'object' || '$$typeof' in options) {
    throw usageError(`${callerName} was not given a string or options. Pass { title }.`);
  }
  const { choices } = options as Partial<ChoiceOptions>;
  const hasChoices = Array.isArray(choices) && choices.length > 0;
  if (name === 'choice' && !(hasChoices && choices.every((choice) => choice?.label))) {
    throw usageError(`${callerName} has no choices to show. Pass { choices: [{ value, label }] }.`);
  }
  if (options.tone && !TONES.includes(options.tone)) {
    throw usageError(
      `tone is '${options.tone}'. Pass 'default' or 'danger', or 'warning', 'success' or 'info'.`,
    );
  }
  const { validate } = options as PromptOptions;
  checkCallbacks(options, 'onConfirm', ...('~standard' in Object(validate) ? [] : ['validate']));
}

/** Warns of a missing title and, if the built-in view shows, of other packages' names for options. */
export function warnOfUnknownOptions(options: Partial<MessageOptions>, isBuiltIn: boolean): void {
  if (!options.title) warn('a dialog has no title, so it has no accessible name. Pass one.');
  if (!isBuiltIn) return;
  for (const [ours, theirs] of Object.entries(SYNONYMS)) {
    for (const name of theirs.filter((synonym) => synonym in options)) {
      warn(`the option '${name}' does nothing here. Use '${ours}'.`);
    }
  }
}
