import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { createDeferred, StepForm } from 'react-deferred-ui';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { button, click, fill, flush, outcomeOf, withRenderErrors } from '../support/app';
import { answer, field, latest, openWizard, shownStep, Text } from './support';

describe('validate', () => {
  it('checks the last step too, and shows the message', async () => {
    const validate = (text) => (text ? undefined : 'Say something.');
    const { call } = await openWizard((flow) => flow.step('a', Text, {}, { validate }));
    await click('Next');
    expect(screen.getByRole('alert')).toHaveTextContent('Say something.');
    expect(latest.step.error).toBeInstanceOf(Error);
    await answer('a', 'something');
    expect(await call).toBe('something');
  });

  it('shows what a validator throws, and keeps the step', async () => {
    const validate = () => Promise.reject(new Error('Offline'));
    const { call } = await openWizard((flow) => flow.step('a', Text, {}, { validate }));
    await answer('a', 'typed');
    expect(screen.getByRole('alert')).toHaveTextContent('Offline');
    expect([field('a').value, await outcomeOf(call)]).toEqual(['typed', 'pending']);
  });

  it('ignores a second Next, and drops a verdict that comes after Back', async () => {
    const check = createDeferred();
    const validate = vi.fn(() => check.promise);
    const { call } = await openWizard(async (flow) => {
      await flow.step('a', Text);
      await flow.step('b', Text, {}, { validate });
    });
    await answer('a', '1');
    await answer('b', '2');
    await flush(() => latest.step.next('again'));
    expect(button('Next')).toHaveAttribute('aria-busy', 'true');
    await click('Back');
    await flush(check.resolve);
    expect(validate.mock.calls.map(([text, { signal }]) => [text, signal.aborted])).toEqual([
      ['2', true],
    ]);
    await click('Next');
    expect([shownStep(), await outcomeOf(call)]).toEqual(['b', 'pending']);
  });

  it("answers with a Zod schema's output, and keeps the draft as entered", async () => {
    const validate = z.coerce.number().refine(async (seats) => seats > 0, 'At least one seat.');
    const { call } = await openWizard(async (flow) => [
      await flow.step('seats', Text, {}, { validate }),
      await flow.step('b', Text),
    ]);
    await answer('seats', '0');
    expect(latest.step.error).toMatchObject({
      message: 'At least one seat.',
      issues: [{ message: 'At least one seat.' }],
    });
    await answer('seats', '007');
    await click('Back');
    expect(field('seats')).toHaveValue('007');
    await click('Next');
    await click('Next');
    expect(await call).toEqual([7, '']);
  });
});

describe('StepForm', () => {
  it('answers with the named fields by default, the pressed button among them', async () => {
    const Fields = () => (
      <StepForm nextLabel="Pay">
        <input name="city" defaultValue="Oslo" />
        <button name="more" value="yes">
          Add another
        </button>
      </StepForm>
    );
    const { call } = await openWizard(async (flow) => [
      await flow.step('a', Fields),
      await flow.step('a', Fields),
    ]);
    await userEvent.click(button('Add another'));
    await userEvent.click(button('Pay'));
    expect(await call).toEqual([{ city: 'Oslo', more: 'yes' }, { city: 'Oslo' }]);
  });

  it('bears with input that read cannot parse yet, and reports it on Next', async () => {
    const Json = () => (
      <StepForm read={(data) => JSON.parse(data.get('json'))}>
        <input name="json" aria-label="json" />
      </StepForm>
    );
    const { call } = await openWizard((flow) => flow.step('a', Json));
    await fill(field('json'), '[1');
    expect(screen.queryByRole('alert')).toBeNull();
    await click('Next');
    expect(screen.getByRole('alert')).toHaveTextContent('JSON');
    await answer('json', '[1]');
    expect(await call).toEqual([1]);
  });

  it('names the fix outside a wizard', () =>
    withRenderErrors(() => {
      expect(() => render(<StepForm />)).toThrow('flow.step()');
    }));
});
