// @vitest-environment node
import { DismissedError, isDismissed } from 'react-deferred-ui/core';
import { expect, it, vi } from 'vitest';

it('recognises a dismissal from another copy of the package', async () => {
  vi.resetModules();
  const copy = await import('react-deferred-ui/core');
  const error = new copy.DismissedError('timeout');
  expect(error).not.toBeInstanceOf(DismissedError);
  expect(isDismissed(error)).toBe(true);
  expect(error).toMatchObject({ name: 'DismissedError', reason: 'timeout' });
});

it.each([undefined, null, 'DismissedError', new Error('No')])(
  'takes %o for no dismissal',
  (value) => {
    expect(isDismissed(value)).toBe(false);
  },
);
