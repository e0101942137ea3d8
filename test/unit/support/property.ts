import fc from 'fast-check';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { createElement, StrictMode } from 'react';

/** fast-check's settings. MODEL_RUNS raises the count, and MODEL_SEED tries other sequences. */
export function modelSettings(runs) {
  return {
    numRuns: Number(process.env.MODEL_RUNS ?? runs),
    seed: Number(process.env.MODEL_SEED ?? 1),
  };
}

/** One of the names in `weights`, each as often as its weight says. */
export function weighted(weights) {
  return fc.constantFrom(
    ...Object.entries(weights).flatMap(([name, weight]) => Array(weight).fill(name)),
  );
}

/** A root under StrictMode without `act`, which would take most of a property test's time. */
export function createQuickRoot() {
  globalThis.IS_REACT_ACT_ENVIRONMENT = false;
  const root = createRoot(document.createElement('div'));
  return (children) => flushSync(() => root.render(createElement(StrictMode, null, children)));
}
