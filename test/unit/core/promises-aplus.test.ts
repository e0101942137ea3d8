// @vitest-environment node
import runSuite from 'promises-aplus-tests';
import { createDeferred } from 'react-deferred-ui/core';
import { expect, it } from 'vitest';
import { unhandledDuring } from '../support/promises';

it('passes the Promises/A+ suite', { timeout: 120_000 }, async () => {
  const results = { passed: 0, failed: [] };
  function reporter(runner) {
    runner.on('pass', () => results.passed++);
    runner.on('fail', (test) => results.failed.push(test.fullTitle()));
  }
  // The suite predates unhandled rejections, and leaves many or handles them late.
  process.on('rejectionHandled', () => {});
  await unhandledDuring(
    () =>
      new Promise((done) =>
        runSuite({ deferred: () => createDeferred() }, { reporter, timeout: 5000 }, done),
      ),
  );
  expect(results).toEqual({ passed: 872, failed: [] });
});
