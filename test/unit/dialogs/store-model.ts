import { dismissed } from '../support/app';

/** What the docs promise about calls, written down without the store. */
export function createModel() {
  const calls = [];
  const dialogs = [];
  const goneOwners = new Set();
  let now = 0;
  let hasProvider = true;

  const waitingOn = (dialog) => calls.filter((call) => call.dialog === dialog && !call.outcome);
  const isOpen = (dialog) => waitingOn(dialog).length > 0;
  const end = (dialog, outcome) => waitingOn(dialog).forEach((call) => (call.outcome = outcome));
  function leave(call, reason) {
    if (reason === 'abort' || !call.dialog.work) call.outcome ??= dismissed(reason);
  }

  return {
    calls,
    dialogs,
    isOpen,
    end,
    leave,
    open(owner, options) {
      const { key, queue, interruptible, keepOnUnmount, timeout = Infinity } = options;
      const joined = key && dialogs.find((dialog) => dialog.key === key && isOpen(dialog));
      const dialog = joined || { id: calls.length, key, queue, interruptible };
      const call = { dialog, owner: keepOnUnmount ? undefined : owner, deadline: now + timeout };
      if (!hasProvider || goneOwners.has(call.owner)) call.outcome = dismissed('unmount');
      if (!joined) dialogs.push(dialog);
      calls.push(call);
    },
    advance(ms) {
      now += ms;
      for (const call of calls.filter(({ deadline }) => deadline <= now)) {
        call.deadline = Infinity;
        leave(call, 'timeout');
      }
    },
    unmountOwner(owner) {
      if (goneOwners.has(owner)) return;
      goneOwners.add(owner);
      calls.filter((call) => call.owner === owner).forEach((call) => leave(call, 'unmount'));
    },
    unmountProvider() {
      hasProvider = false;
      dialogs.forEach((dialog) => end(dialog, dismissed('unmount')));
    },
  };
}
