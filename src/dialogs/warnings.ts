// Warnings for development builds. Every call into this file is behind a NODE_ENV check.
import type { Outcome } from '../core/outcome.js';
import { browserAddress, fieldsInPage } from '../core/platform.js';
import { warn } from '../core/usage.js';
import { messageOf } from './action-errors.js';
import type { Entry } from './entry.js';
import type { DialogRequest, DialogStore } from './store.js';

// Longer than a menu's exit animation, shorter than a person's decision to navigate away.
const EARLY_UNMOUNT_MS = 600;
const PROVIDER_WAIT_MS = 3000;

/** What makes calls: a hook's component, or `createDialogs()`. */
interface Opener {
  readonly store: DialogStore;
}

const calls = /* @__PURE__ */ new WeakMap<object, { entry: Entry; time: number }>();
const addresses = /* @__PURE__ */ new WeakMap<Opener, string | undefined>();
const storesWarnedOfUnmount = /* @__PURE__ */ new WeakSet<DialogStore>();
const visibleStores = /* @__PURE__ */ new WeakSet<DialogStore>();
const unreadAnswers = /* @__PURE__ */ new WeakSet<object>();

/** Remembers the address at which a component is in use. */
export function recordAddress(opener: Opener): void {
  addresses.set(opener, browserAddress());
}

/** Remembers when and where a call was made. */
export function recordCall(opener: Opener, call: object, entry: Entry): void {
  calls.set(call, { entry, time: Date.now() });
  recordAddress(opener);
}

/** Warns if the unmount of a component closes dialogs that the user was probably not done with. */
export function warnOfClosedDialogs(opener: Opener, ownedCalls: Iterable<object>): void {
  const { store } = opener;
  const closing = [...ownedCalls]
    .flatMap((call) => calls.get(call) ?? [])
    .filter(({ entry }) => !entry.isWriting);
  if (browserAddress()) {
    if (closing.some(({ entry }) => store.shown.has(entry)))
      warnOfUnmount(opener, 'a dialog was dismissed');
  } else if (
    store.lifetime.mounts &&
    closing.some(({ time }) => Date.now() - time <= EARLY_UNMOUNT_MS)
  ) {
    // A test unmounts components on purpose, so only an unmount right after the call is suspect.
    warn(unmountWarning('a dialog was dismissed right away'));
  }
}

/** Warns that a component that has unmounted has made a call, which will not show. */
export function warnOfDroppedCall(opener: Opener): void {
  if (browserAddress()) warnOfUnmount(opener, 'a dialog was not shown');
}

function warnOfUnmount(opener: Opener, effect: string): void {
  const { store } = opener;
  const hasNavigated = addresses.get(opener) !== browserAddress();
  if (hasNavigated || !store.lifetime.mounts || storesWarnedOfUnmount.has(store)) return;
  storesWarnedOfUnmount.add(store);
  warn(unmountWarning(effect));
}

function unmountWarning(effect: string): string {
  return (
    `${effect} because the component that opened it has unmounted. To let dialogs last as long as ` +
    'the page, pass pageKey={pathname} to <ConfirmProvider>. For one call, pass { keepOnUnmount: true }.'
  );
}

/** The body of a layout effect, which React cleans up while Suspense hides the provider. */
export function trackVisibility(store: DialogStore): () => void {
  visibleStores.add(store);
  return () => visibleStores.delete(store);
}

/** Warns if a call has several providers, or if after a few seconds none can show it. */
export function warnOfMissingProvider(
  store: DialogStore,
  closed: Promise<void>,
  isFromHook: boolean,
): void {
  const { lifetime } = store;
  if (lifetime.mounts > 1 && !isFromHook) {
    warn('several providers have the same dialogs prop, and each shows the call. Keep one.');
  }
  if (visibleStores.has(store)) return;
  const timer = setTimeout(() => {
    if (visibleStores.has(store)) return;
    const fix = 'Move the provider above the Suspense boundary that is waiting.';
    warn(
      lifetime.mounts
        ? `a call cannot show, because its provider has been suspended for three seconds. ${fix}`
        : 'a call on createDialogs() is waiting for its provider. Render ' +
            `<ConfirmProvider dialogs={dialogs}>. If you do, it is suspended. ${fix}`,
    );
  }, PROVIDER_WAIT_MS);
  closed.then(() => clearTimeout(timer));
}

/**
 * Notices when the answer of a confirm is read. `await` does not call a native promise's `then`, but
 * both read its `constructor`: https://tc39.es/ecma262/#sec-promise-resolve
 */
export function trackAnswerReading(promise: object, { kind, options }: DialogRequest): void {
  if (kind.name !== 'confirm' || 'onConfirm' in options) return;
  const { constructor } = promise;
  unreadAnswers.add(promise);
  Object.defineProperty(promise, 'constructor', {
    get() {
      markAnswerRead(promise);
      return constructor;
    },
  });
}

/** Stops {@link warnOfUnreadAnswer} for a call. */
export function markAnswerRead(promise: object): void {
  unreadAnswers.delete(promise);
}

/** Warns if the user has answered a confirm whose answer decides nothing. */
export function warnOfUnreadAnswer(promise: object, outcome: Outcome<unknown>): void {
  const isAnswer =
    outcome.status === 'resolved' ||
    (outcome.status === 'dismissed' && outcome.reason === 'cancel');
  if (!isAnswer || !unreadAnswers.has(promise)) return;
  // A test may answer in the same task as the call, before it awaits the answer.
  Promise.resolve().then(() => {
    if (!unreadAnswers.has(promise)) return;
    warn(
      'nobody read the answer of a confirm. confirm() returns a promise, which is always truthy. ' +
        'Write: if (await confirm(…)), or pass onConfirm.',
    );
  });
}

/** Warns that a dialog has crashed, if the likely cause is a context that it cannot see. */
export function warnOfMissingContext(error: unknown): void {
  const pattern =
    /context|provider|router|must be (used|rendered|wrapped) (with)?in|destructure|of null/i;
  const message = messageOf(error);
  if (!pattern.test(message) || message.startsWith('react-deferred-ui')) return;
  warn(
    'a dialog crashed, perhaps because it lacks a context. A dialog is rendered by ' +
      '<ConfirmProvider> and sees only the context above it, not that of its caller. Move the ' +
      'provider inside your router and other providers, or nest a second one there.',
  );
}

/** Warns of a confirm view that has not read `guard`, unless it has added a field to the page. */
export function warnOfIgnoredGuard(fieldsBefore: object[] | undefined): void {
  if (fieldsInPage()?.some((field) => !fieldsBefore?.includes(field))) return;
  warn(
    'your confirm view ignores requireText or acknowledge, so one click has confirmed. Bind a ' +
      'field to its guard prop: value={guard.text}, checked={guard.isAcknowledged}.',
  );
}
