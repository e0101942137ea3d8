import { afterEach, beforeEach, vi } from 'vitest';
import { frames } from './page';

/** Gives each test a clock that runs by itself, and that `advanceClock` can put forward. */
export function withFakeClock() {
  beforeEach(() => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'], shouldAdvanceTime: true });
  });
  afterEach(() => {
    vi.useRealTimers();
  });
}

/**
 * Runs every timer of the next `ms`, however slow the machine is. The default is longer than the
 * modal ever waits before it looks at a change in the page.
 */
export async function advanceClock(ms = 500) {
  await frames();
  await vi.advanceTimersByTimeAsync(ms);
  await frames();
}

/** Puts the clock forward until the last click or key no longer counts as a request for an overlay. */
export const advancePastInput = () => advanceClock(700);
