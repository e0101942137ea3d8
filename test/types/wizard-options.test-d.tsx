import {
  StepForm,
  useWizard,
  Wizard,
  type Flow,
  type FlowFunction,
  type StepProps,
} from 'react-deferred-ui';
import { expectTypeOf, it } from 'vitest';

declare const flow: Flow;
declare function Email(props: StepProps<string>): null;
declare const plain: FlowFunction<number>;
const order = async ({ input, scope }: Flow<{ total: number }>) =>
  scope('a').input.total + input.total;

it('checks the input against the flow, and infers it for an inline one', function useTest() {
  const run = useWizard();
  expectTypeOf(run(order, { input: { total: 1 } })).resolves.toEqualTypeOf<number | undefined>();
  expectTypeOf(run(async ({ input }) => input.id, { input: { id: '' } })).resolves.toEqualTypeOf<
    string | undefined
  >();
  // @ts-expect-error -- the input is missing
  run(order);
  // @ts-expect-error -- the input is wrong
  run(order, { input: { total: '' } });
  return [
    <Wizard key="a" flow={order} input={{ total: 1 }} />,
    <Wizard key="b" flow={plain} input={{ total: 1 }} onComplete={(count) => count.toFixed()} />,
    // @ts-expect-error -- the input is missing
    <Wizard key="c" flow={order} />,
  ];
});

it('lets a flow with an input call one without', () => {
  expectTypeOf<Flow<{ total: number }>>().toExtend<Flow>();
});

it("checks a step's options, and their place", () => {
  expectTypeOf(flow.step('a', Email, {}, { initial: '' })).resolves.toEqualTypeOf<string>();
  flow.step('a', Email, {}, { validate: (email) => ({ email: email ? undefined : 'No' }) });
  // @ts-expect-error -- the initial value is not an answer
  flow.step('a', Email, {}, { initial: 1 });
  // @ts-expect-error -- the options come fourth
  flow.step('a', Email, { secret: true });
});

it("checks read against the step's answer, and knows a schema's issues", () => {
  const { step } = {} as StepProps<string>;
  expectTypeOf(step.error?.issues?.[0]?.message).toEqualTypeOf<string | undefined>();
  return [
    <StepForm key="a" step={step} noValidate read={(data) => String(data.get('a'))} />,
    // @ts-expect-error -- a number is not the answer
    <StepForm key="b" step={step} read={(data) => Number(data.get('a'))} />,
  ];
});
