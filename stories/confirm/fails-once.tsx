import { useConfirm } from 'react-deferred-ui';
import { Card } from '../support/parts';
import { useShow } from '../support/results';
import { unreliable } from '../support/server';

export function FailsOnce() {
  const confirm = useConfirm();
  const show = useShow();

  async function onClick() {
    const publish = unreliable();
    const isPublished = await confirm({
      title: 'Publish the release notes?',
      description: 'Subscribers will get an email.',
      confirmLabel: 'Publish',
      onConfirm: ({ signal }) => publish(signal),
    });
    show('await confirm()', isPublished);
  }

  return (
    <Card title="Release notes" text="The draft is ready. The first try to publish it will fail.">
      <button className="button" onClick={onClick}>
        Publish…
      </button>
    </Card>
  );
}
