import { isDismissed, useDeferred, type DismissReason, type Outcome } from 'react-deferred-ui';
import { createDeferred, createDeferredMap, createDeferredQueue } from 'react-deferred-ui/core';
import { expectTypeOf, it } from 'vitest';

it('types the core by its value', () => {
  createDeferred().resolve();
  expectTypeOf(createDeferred<number>().promise).toEqualTypeOf<Promise<number>>();
  expectTypeOf(createDeferredMap<number, string>().wait(1)).toEqualTypeOf<Promise<string>>();
  expectTypeOf(createDeferredQueue<Date>().take()).toEqualTypeOf<Promise<Date>>();
  // @ts-expect-error -- the value is missing
  createDeferred<number>().resolve();
});

it('narrows a dismissal', () => {
  const error: unknown = null;
  if (isDismissed(error)) expectTypeOf(error.reason).toEqualTypeOf<DismissReason>();
});

it('types useDeferred by its result and input', function useTest() {
  const rename = useDeferred<string, { name: string }>();
  expectTypeOf(rename.start({ name: '' })).resolves.toEqualTypeOf<string>();
  expectTypeOf(rename.start({ name: '' }).outcome).resolves.toEqualTypeOf<Outcome<string>>();
  expectTypeOf(rename.request?.input).toEqualTypeOf<{ name: string } | undefined>();
  // @ts-expect-error -- the input is missing
  rename.start();
  useDeferred().start();
  return <button onClick={rename.dismiss} />;
});
