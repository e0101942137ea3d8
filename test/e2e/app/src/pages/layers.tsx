import { Dialog as MuiDialog, Menu as MuiMenu, MenuItem } from '@mui/material';
import * as Dialog from '@radix-ui/react-dialog';
import * as Menu from '@radix-ui/react-dropdown-menu';
import { useState } from 'react';
import { ConfirmProvider, Modal, useConfirm, useDialog } from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';
import '../radix.css';
import { DeleteItem } from '../examples/menu-item';
import { MuiSelect, RadixSelect } from '../examples/selects';

const isMui = location.search.includes('MUI');

function Invite({ onDismiss }: { onDismiss?(): void }) {
  const Select = isMui ? MuiSelect : RadixSelect;
  return (
    <Modal title="Invite" onDismiss={onDismiss}>
      <input aria-label="Name" />
      <div data-testid="terms" style={{ height: 40, overflow: 'auto' }}>
        <p style={{ height: 400 }}>Terms</p>
      </div>
      <Select options={['Viewer', 'Commenter', 'Editor', 'Admin', 'Owner']} />
    </Modal>
  );
}

function Openers() {
  const open = useDialog();
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <button onClick={() => open(Invite)}>Through the provider</button>
      <button onClick={() => setOpen(true)}>As a child</button>
      {isOpen && <Invite onDismiss={() => setOpen(false)} />}
    </>
  );
}

function WithRadix({ onDelete }: { onDelete(): void }) {
  return (
    <>
      <Menu.Root>
        <Menu.Trigger>Actions</Menu.Trigger>
        <Menu.Portal>
          <Menu.Content>
            <DeleteItem onDelete={onDelete} />
          </Menu.Content>
        </Menu.Portal>
      </Menu.Root>
      <Dialog.Root>
        <Dialog.Trigger>Settings</Dialog.Trigger>
        <Dialog.Portal>
          <Dialog.Overlay className="overlay" />
          <Dialog.Content className="content" aria-describedby={undefined}>
            <Dialog.Title>Their modal</Dialog.Title>
            <Openers />
          </Dialog.Content>
        </Dialog.Portal>
      </Dialog.Root>
    </>
  );
}

function WithMui({ onDelete }: { onDelete(): void }) {
  const confirm = useConfirm();
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  const [isOpen, setOpen] = useState(false);
  async function onClick() {
    setAnchor(null);
    if (await confirm('Delete this row?')) onDelete();
  }
  return (
    <>
      <button
        aria-haspopup
        aria-expanded={!!anchor}
        onClick={(event) => setAnchor(event.currentTarget)}
      >
        Actions
      </button>
      <MuiMenu open={!!anchor} anchorEl={anchor} onClose={() => setAnchor(null)}>
        <MenuItem onClick={onClick}>Delete</MenuItem>
      </MuiMenu>
      <button onClick={() => setOpen(true)}>Settings</button>
      <MuiDialog open={isOpen} onClose={() => setOpen(false)}>
        <h2>Their modal</h2>
        <Openers />
      </MuiDialog>
    </>
  );
}

export default function Layers() {
  const [isDeleted, setDeleted] = useState(false);
  const Page = isMui ? WithMui : WithRadix;
  return (
    <ConfirmProvider>
      <Page onDelete={() => setDeleted(true)} />
      <output>{isDeleted && 'Deleted'}</output>
    </ConfirmProvider>
  );
}
