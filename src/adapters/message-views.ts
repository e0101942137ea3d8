import { AlertView } from '../ui/views/alert.js';
import { ChoiceView } from '../ui/views/choice.js';
import { ConfirmView } from '../ui/views/confirm.js';
import { PromptView } from '../ui/views/prompt.js';
import type { Views } from '../wizard/options.js';

/** The built-in views without the built-in modal. With these, an adapter serves the headless entry. */
export const MESSAGE_VIEWS: Views = {
  confirm: ConfirmView,
  prompt: PromptView,
  alert: AlertView,
  choice: ChoiceView,
};
