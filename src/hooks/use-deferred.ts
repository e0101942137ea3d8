'use client';

import { useState, useSyncExternalStore } from 'react';
import { createRequestStore } from './request-store.js';
import type { UseDeferredResult } from './types.js';
import { useLifetime } from './use-lifetime.js';

/**
 * A promise that your own UI settles. Needs no provider: the component renders the modal, so its
 * props and context stay live. Unmounting dismisses whatever is waiting.
 *
 * @example
 * const rename = useDeferred<string, { name: string }>();
 * const onClick = async () => {
 *   const outcome = await rename.start({ name }).outcome;
 *   if (outcome.status === 'resolved') save(outcome.value);
 * };
 * return rename.request && <RenameModal key={rename.request.id} request={rename.request} />;
 */
export function useDeferred<Result = void, Input = void>(): UseDeferredResult<Result, Input> {
  const [{ state, lifetime }] = useState(createRequestStore<Result, Input>);
  useLifetime(lifetime);
  // React would hold a useState update back until the action that awaits it has ended.
  return useSyncExternalStore(state.subscribe, state.get, state.get);
}
