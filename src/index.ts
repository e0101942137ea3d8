export * from './core/index.js';

export type { DeferredRequest, StartOptions, UseDeferredResult } from './hooks/types.js';
export { useDeferred } from './hooks/use-deferred.js';

export { useDialog, useDismissAll, useExitTransition } from './dialogs/hooks.js';
export type { Labels } from './dialogs/labels.js';
export { ConfirmProvider, type ConfirmProviderProps } from './dialogs/provider.js';
export type {
  ActionContext,
  Call,
  CallOptions,
  Dialog,
  DialogProps,
  OpenDialog,
} from './dialogs/types.js';
export type {
  AlertOptions,
  AlertViewProps,
  ConfirmOptions,
  ConfirmViewProps,
  PromptOptions,
  PromptViewProps,
  Validator,
  Views,
} from './dialogs/view-types.js';
