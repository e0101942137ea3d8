import type { ReactNode } from 'react';
import { usageError } from '../core/usage.js';

/** The provider's props for failed actions. */
export interface ActionErrorOptions {
  /**
   * Returns what the user reads when an action fails. Return `undefined` for the default, which is
   * the error's message, or `null` to show nothing.
   */
  formatError?: ((error: unknown) => ReactNode) | undefined;
  /**
   * Called once for each failed action. Without it, a `TypeError` or a `ReferenceError` goes to
   * `console.error`.
   */
  onActionError?: ((error: unknown) => void) | undefined;
}

/**
 * The props of one provider that the code below it reads. Each folder reads its own part of
 * `components` and `labels` under its own types, and the package's entries put those together.
 */
export interface Config extends ActionErrorOptions {
  components?: object | undefined;
  labels?: object | undefined;
  defaults?: object | undefined;
  container?: unknown;
  overlays?: unknown;
}

/** The `components` of nested providers. An inner provider overrides an outer one. */
export function mergeComponents<T>(configs: readonly Config[]): Partial<T> {
  return Object.assign({}, ...configs.map((config) => config.components));
}

/** The prop `name` of the innermost provider that has it. */
export function innermost<Props, Name extends keyof Props>(
  configs: readonly Props[],
  name: Name,
): Props[Name] | undefined {
  return configs
    .map((config) => config[name])
    .filter(Boolean)
    .at(-1);
}

/** Returns `View`, or throws the error that names the key to set. */
export function requireView<View>(View: View | undefined, key: string): View {
  if (View) return View;
  throw usageError(
    `the headless entry has no ${key} view. Set components.${key} on <ConfirmProvider>.`,
  );
}
