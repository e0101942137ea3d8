import { startTransition, useActionState, type FormEvent } from 'react';
import { useConfirm } from 'react-deferred-ui';

type Send = (previous: string, data: FormData) => Promise<string>;

export function Newsletter({ send }: { send: Send }) {
  const confirm = useConfirm();
  const [result, action, isPending] = useActionState(send, '');

  async function onSubmit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    // Before the await: currentTarget is gone after it.
    const data = new FormData(event.currentTarget);
    if (await confirm('Send to all subscribers?')) startTransition(() => action(data));
  }

  return (
    <form onSubmit={onSubmit}>
      <input name="subject" aria-label="Subject" />
      <button aria-busy={isPending}>Send</button>
      <output>{result}</output>
    </form>
  );
}
