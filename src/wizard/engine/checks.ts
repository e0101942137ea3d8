// Checks that only repeat TypeScript's. Every call into this file is behind a NODE_ENV check.
import { usageError } from '../../core/usage.js';
import { checkCallbacks, checkComponent, warnOfMisplacedOptions } from '../../dialogs/checks.js';
import type { OperationRequest } from '../machine/operations.js';
import type { StepOptions } from '../types.js';

const STEP_OPTIONS = [
  'validate',
  'secret',
  'initial',
  'final',
  'submit',
] satisfies (keyof StepOptions)[];

/** Throws for wrong arguments of one of the flow's operations. */
export function checkOperation(id: string, request: OperationRequest, hasOptions?: boolean): void {
  const name = `flow.${request.kind}()`;
  if (!id || typeof id !== 'string') throw usageError(`${name} has no id. Pass a string first.`);
  if (request.kind === 'redirect') return;
  if (request.kind !== 'step') {
    if (typeof request.task === 'function') return;
    throw usageError(`${name} was not given a function. Pass () => work(), not work().`);
  }
  const { Component, props, options } = request;
  checkComponent(Component, name);
  if (!hasOptions) warnOfMisplacedOptions(name, Component, props, STEP_OPTIONS);
  checkCallbacks(options, 'submit');
  const { validate } = options;
  if (validate && typeof validate !== 'function' && !validate['~standard']) {
    throw usageError('validate is wrong. Pass a function or a Standard Schema.');
  }
}

/** Throws unless `name` can name a scope. */
export function checkScope(name: unknown): void {
  if (name && typeof name === 'string') return;
  throw usageError("flow.scope() has no name. Pass a string, such as an item's id.");
}
