import { useConfirm } from 'react-deferred-ui';
import { Card } from '../support/parts';
import { useShow } from '../support/results';

export function TypeToConfirm() {
  const confirm = useConfirm();
  const show = useShow();

  async function onClick() {
    const isSure = await confirm({
      title: 'Delete storefront?',
      description: 'Its 14 deployments will go offline at once.',
      requireText: 'storefront',
      acknowledge: 'I understand that there is no backup',
      confirmLabel: 'Delete for good',
      tone: 'danger',
    });
    show('await confirm()', isSure);
  }

  return (
    <Card title="Danger zone" text="Deleting a project removes its code, issues and deployments.">
      <button className="button" onClick={onClick}>
        Delete project
      </button>
    </Card>
  );
}
