import { screen } from '@testing-library/react';
import { StepError } from 'react-deferred-ui';
import { describe, expect, it } from 'vitest';
import { takeConsole } from '../../support/console';
import { answer, renderWizard, Text } from './support';

const refuse = (id) => () => Promise.reject(new StepError(id, 'In use.'));

describe.each([
  [
    'a commit',
    (id) => async (flow) => [
      await flow.step('account', Text),
      await flow.commit('save', refuse(id)),
    ],
  ],
  ["a step's submit", (id) => (flow) => flow.step('account', Text, {}, { submit: refuse(id) })],
])('a StepError from %s', (_, flowFor) => {
  it('names an unknown id to the developer, and still shows its message', async () => {
    await renderWizard(flowFor('acount'));
    await answer('account', 'x');
    expect(takeConsole()).toEqual([expect.stringMatching(/step 'acount'.*asked: account\./)]);
    expect(screen.getByRole('alert')).toHaveTextContent('In use.');
  });

  it('gives no warning for a step on the path', async () => {
    await renderWizard(flowFor('account'));
    await answer('account', 'x');
    expect(takeConsole()).toEqual([]);
  });
});
