import { afterEach, beforeEach, expect, vi } from 'vitest';

let messages: string[] = [];

/** Returns the warnings and errors so far, which then no longer fail the test. */
export function takeConsole() {
  return messages.splice(0);
}

/** Fails every test that prints a warning or an error which it does not take. */
export function failOnConsole() {
  beforeEach(() => {
    messages = [];
    for (const level of ['warn', 'error'] as const) {
      vi.spyOn(console, level).mockImplementation((...parts) => {
        messages.push(parts.map(String).join(' '));
      });
    }
  });
  afterEach(() => {
    vi.restoreAllMocks();
    expect(messages).toEqual([]);
  });
}
