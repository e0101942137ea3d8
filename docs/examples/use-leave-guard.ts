import { useEffect } from 'react';
import { useConfirm } from 'react-deferred-ui';
import { useBlocker } from 'react-router';

export function useLeaveGuard(hasChanges: boolean) {
  const confirm = useConfirm();
  const blocker = useBlocker(hasChanges);

  useEffect(() => {
    if (blocker.state !== 'blocked') return;
    const call = confirm({ title: 'Leave without saving?', confirmLabel: 'Leave', tone: 'danger' });
    let isCurrent = true;
    call.then((mayLeave) => isCurrent && (mayLeave ? blocker.proceed() : blocker.reset()));
    // A second navigation, such as another Back, replaces the question.
    return () => {
      isCurrent = false;
      call.dismiss();
    };
  }, [blocker, confirm]);
}
