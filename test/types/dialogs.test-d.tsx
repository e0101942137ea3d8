import { forwardRef, lazy, memo } from 'react';
import {
  ConfirmProvider,
  createDialogs,
  Modal,
  type ConfirmViewProps,
  type DialogProps,
  type Outcome,
} from 'react-deferred-ui';
import { expectTypeOf, it } from 'vitest';

declare module 'react-deferred-ui' {
  interface ConfirmOptions {
    icon?: 'trash';
  }
}

const { open, confirm, prompt, alert } = createDialogs();
type PickProps = DialogProps<string> & { initial: string; hint?: string };
declare function PickColor(props: PickProps): null;
declare function Terms(props: DialogProps): null;

it('infers the result from the component', () => {
  const call = open(PickColor, { initial: 'blue' });
  expectTypeOf(call).resolves.toEqualTypeOf<string | undefined>();
  expectTypeOf(call.outcome).resolves.toEqualTypeOf<Outcome<string>>();
  expectTypeOf(open(Terms)).resolves.toEqualTypeOf<true | undefined>();
});

it('sees through lazy, memo and forwardRef', () => {
  const Lazy = lazy(async () => ({ default: PickColor }));
  const Forward = forwardRef<HTMLElement, PickProps>(() => null);
  expectTypeOf(open(Lazy, { initial: '' })).resolves.toEqualTypeOf<string | undefined>();
  expectTypeOf(open(memo(PickColor), { initial: '' })).resolves.toEqualTypeOf<string | undefined>();
  expectTypeOf(open(Forward, { initial: '' })).resolves.toEqualTypeOf<string | undefined>();
  // @ts-expect-error -- a required prop is missing
  open(Lazy, {});
});

it('checks props and updates', () => {
  // @ts-expect-error -- the props are missing
  open(PickColor);
  // @ts-expect-error -- a prop has the wrong type
  open(PickColor, { initial: 1 });
  // @ts-expect-error -- a prop is unknown
  open(PickColor, { initial: '', intial: '' });
  // @ts-expect-error -- an element is no component
  open(<div />);
  open(PickColor, { initial: '' }).update({ hint: '' });
  // @ts-expect-error -- an update has the wrong type
  open(PickColor, { initial: '' }).update({ hint: 1 });
});

it('drops the "no" with throwOnDismiss', () => {
  const throwOnDismiss = Math.random() > 0.5;
  expectTypeOf(open(Terms, {}, { throwOnDismiss: true })).resolves.toEqualTypeOf<true>();
  expectTypeOf(open(Terms, {}, { throwOnDismiss })).resolves.toEqualTypeOf<true | undefined>();
  expectTypeOf(prompt({ title: '', throwOnDismiss: true })).resolves.toEqualTypeOf<string>();
});

it('types the stock calls', () => {
  expectTypeOf(confirm('Sure?')).resolves.toEqualTypeOf<boolean>();
  expectTypeOf(prompt('Name')).resolves.toEqualTypeOf<string | null>();
  expectTypeOf(alert('Done')).resolves.toEqualTypeOf<void>();
  // @ts-expect-error -- there is no such tone
  confirm({ title: '', tone: 'red' });
});

it("checks a dialog's answer", () => {
  const [picker, terms] = [] as unknown as [PickProps['dialog'], DialogProps['dialog']];
  terms.resolve();
  terms.submit(async () => {});
  // @ts-expect-error -- the answer is missing
  picker.resolve();
  // @ts-expect-error -- the action gives the wrong answer
  picker.submit(async () => 1);
  return (
    <Modal onDismiss={picker.dismiss}>
      <button onClick={picker.dismiss} />
    </Modal>
  );
});

it('passes merged options on to a replacement view', () => {
  confirm({ title: '', icon: 'trash' });
  expectTypeOf<ConfirmViewProps['icon']>().toEqualTypeOf<'trash' | undefined>();
  const View = ({ accept }: ConfirmViewProps) => <button onClick={accept} />;
  return <ConfirmProvider components={{ confirm: View }} />;
});
