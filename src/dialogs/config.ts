import { usageError } from '../core/usage.js';

/**
 * What one provider's props hold for the views below it. Each folder reads its own part under its
 * own types, and the entries put those together.
 */
export interface Config {
  components?: object | undefined;
  labels?: object | undefined;
  defaults?: object | undefined;
  container?: unknown;
  overlays?: unknown;
}

/** The `components` or the `labels` of nested providers, the innermost on top. */
export function merged<T>(configs: readonly Config[], part: 'components' | 'labels'): Partial<T> {
  return Object.assign({}, ...configs.map((config) => config[part]));
}

/** Returns `View`, or throws the error that names the key to set. */
export function requireView<View>(View: View | undefined, key: string): View {
  if (View) return View;
  throw usageError(
    `the headless entry has no ${key} view. Set components.${key} on <ConfirmProvider>.`,
  );
}
