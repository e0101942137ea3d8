import type { InputHTMLAttributes } from 'react';
import { ConfirmProvider, createDialogs, type Dialog, type DialogProps } from 'react-deferred-ui';
import * as headless from 'react-deferred-ui/headless';
import { expectTypeOf, it } from 'vitest';

const { open, choose, confirm, prompt } = createDialogs();
declare function Terms(props: DialogProps): null;
declare function Timer(props: DialogProps & { timeout?: number }): null;

it('infers a choice from its values', () => {
  const choices = [
    { value: 'save', label: 'Save' },
    { value: 'discard', label: 'Discard', tone: 'danger' },
  ] as const;
  expectTypeOf(choose({ title: '', choices })).resolves.toEqualTypeOf<'save' | 'discard' | null>();
  const call = choose({
    title: '',
    choices: [
      { value: 'a', label: '' },
      { value: 'b', label: '' },
    ],
    onConfirm: (value) => expectTypeOf(value).toEqualTypeOf<'a' | 'b'>(),
    throwOnDismiss: true,
  });
  expectTypeOf(call).resolves.toEqualTypeOf<'a' | 'b'>();
  // @ts-expect-error -- there is no such choice
  call.resolve('c');
});

it('takes data attributes, and attributes that have a type already', () => {
  const inputProps: InputHTMLAttributes<HTMLInputElement> = {};
  prompt({ title: '', inputProps });
  confirm({ title: '', confirmProps: { 'data-testid': 'yes', disabled: true } });
  // @ts-expect-error -- there is no such attribute
  confirm({ title: '', confirmProps: { colour: 'red' } });
});

it('refuses options in the place of props, unless they are props', () => {
  // @ts-expect-error -- the options come third
  open(Terms, { timeout: 5 });
  open(Terms, { unused: 5 });
  open(Timer, { timeout: 5 });
});

it('keeps methods as assignable as they were', () => {
  expectTypeOf<Dialog<string>>().toExtend<Dialog<unknown>>();
});

it('offers a container only where there is a DOM', () => [
  <ConfirmProvider key="a" container={document.body} defaults={{ choice: { queue: true } }} />,
  // @ts-expect-error -- the headless entry has no Modal to put anywhere
  <headless.ConfirmProvider key="b" container={document.body} />,
]);
