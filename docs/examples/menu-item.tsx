import * as Menu from '@radix-ui/react-dropdown-menu';
import { useConfirm } from 'react-deferred-ui';

export function DeleteItem({ onDelete }: { onDelete(): void }) {
  const confirm = useConfirm();

  async function onSelect() {
    // This component unmounts as the menu closes, which would dismiss its dialog.
    if (await confirm({ title: 'Delete this row?', keepOnUnmount: true })) onDelete();
  }

  return <Menu.Item onSelect={onSelect}>Delete</Menu.Item>;
}
