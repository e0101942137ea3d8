import { AlertView } from '../ui/views/alert.js';
import { ChoiceView } from '../ui/views/choice.js';
import { ConfirmView } from '../ui/views/confirm.js';
import { PromptView } from '../ui/views/prompt.js';
import { WizardView } from '../ui/wizard/wizard-view.js';
import type { AdapterViews } from '../wizard/components/session.js';
import type { Views } from '../wizard/options.js';

/** The built-in views without the built-in modal. With these, an adapter serves the headless entry. */
export const VIEWS_FROM_PARTS: Views & AdapterViews = {
  confirm: ConfirmView,
  prompt: PromptView,
  alert: AlertView,
  choice: ChoiceView,
  wizard: WizardView,
};
