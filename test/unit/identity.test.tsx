import { renderHook } from '@testing-library/react';
import {
  ConfirmProvider,
  useAlert,
  useConfirm,
  useDialog,
  useDismissAll,
  usePrompt,
  useWizard,
} from 'react-deferred-ui';
import { expect, it } from 'vitest';

it.each(Object.entries({ useAlert, useConfirm, useDialog, useDismissAll, usePrompt, useWizard }))(
  '%s keeps the identity of its function',
  (_, hook) => {
    const wrapper = ({ children }) => <ConfirmProvider labels={{}}>{children}</ConfirmProvider>;
    const { result, rerender } = renderHook(hook, { wrapper });
    const first = result.current;
    rerender();
    expect(result.current).toBe(first);
  },
);
