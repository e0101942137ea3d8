import { lazy } from 'react';
import { useWizard, Wizard, type Flow, type StepProps } from 'react-deferred-ui';
import { expectTypeOf, it } from 'vitest';
import { z } from 'zod';

declare const flow: Flow;
declare function Email(props: StepProps<string>): null;
declare function Plan(props: StepProps<{ id: number }> & { plans: string[] }): null;

it("takes a step's answer from its component, and checks its props", () => {
  expectTypeOf(flow.step('a', Email)).toEqualTypeOf<Promise<string>>();
  const LazyPlan = lazy(async () => ({ default: Plan }));
  expectTypeOf(flow.step('a', LazyPlan, { plans: [] })).resolves.toEqualTypeOf<{ id: number }>();
  // @ts-expect-error -- the props are missing
  flow.step('a', Plan);
  // @ts-expect-error -- the caller's wish does not change the answer
  const wish: Promise<number> = flow.step('a', Email);
  return wish;
});

it("gives a validator the answer, and takes a schema's output for it", () => {
  const checked = flow.step(
    'a',
    Email,
    {},
    { validate: (email) => (email.trim() ? undefined : 'No') },
  );
  expectTypeOf(checked).resolves.toEqualTypeOf<string>();
  const validate = z.string().transform(Number);
  expectTypeOf(flow.step('a', Email, {}, { validate })).resolves.toEqualTypeOf<number>();
});

it("takes a wizard's result from its function", function useTest() {
  const signUp = ({ commit }: Flow) => commit('a', async ({ idempotencyKey }) => [idempotencyKey]);
  const run = useWizard();
  expectTypeOf(run(signUp)).resolves.toEqualTypeOf<string[] | undefined>();
  expectTypeOf(run(signUp, { throwOnDismiss: true })).resolves.toEqualTypeOf<string[]>();
  expectTypeOf(run(async () => {})).resolves.toEqualTypeOf<true | undefined>();
  return (
    <Wizard flow={signUp} onComplete={(keys) => expectTypeOf(keys).toEqualTypeOf<string[]>()} />
  );
});

it("infers a step's answer from its submit", () => {
  const Email = ({ step }: StepProps<string>) => step.id;
  void (async (flow: Flow) => {
    const sent = await flow.step('a', Email, {}, { submit: async (email) => ({ to: email }) });
    expectTypeOf(sent).toEqualTypeOf<{ to: string }>();
    const value = await flow.step('b', Email, {}, { submit: async () => {} });
    expectTypeOf(value).toEqualTypeOf<string>();
    const schema = z.string().transform(Number);
    const doubled = await flow.step('c', Email, {}, { validate: schema, submit: (n) => [n * 2] });
    expectTypeOf(doubled).toEqualTypeOf<number[]>();
  });
});

it('adds undefined to the answer of a final step, which Escape may leave', () => {
  const last = flow.step('a', Email, {}, { final: true });
  expectTypeOf(last).resolves.toEqualTypeOf<string | undefined>();
  expectTypeOf(flow.step('a', Email, {}, { final: false })).resolves.toEqualTypeOf<string>();
  const shared: { secret?: boolean; final?: boolean } = {};
  expectTypeOf(flow.step('a', Email, {}, shared)).resolves.toEqualTypeOf<string>();
});
