import '@testing-library/jest-dom/vitest';
import { cleanup, configure } from '@testing-library/react';
import { afterEach, vi } from 'vitest';
import { failOnConsole } from '../../support/console';

configure({ reactStrictMode: true });
Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
failOnConsole();

afterEach(() => {
  cleanup();
  vi.useRealTimers();
  vi.unstubAllEnvs();
  globalThis.sessionStorage?.clear();
});
