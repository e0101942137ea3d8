import {
  ConfirmProvider,
  Modal,
  useConfirm,
  useDeferred,
  useModalContainer,
  useWizard,
  Wizard,
} from 'react-deferred-ui';

function Page() {
  useConfirm();
  useDeferred();
  useModalContainer();
  useWizard();
  return <p>The page</p>;
}

/** Everything that the package can put in a server-rendered page. */
export function ServerPage({ dialogs }) {
  return (
    <ConfirmProvider dialogs={dialogs}>
      <Page />
      <Modal title="Always open" />
      <Wizard
        flow={(flow) => flow.step('a', () => 'First step')}
        persist={{ key: 'k', version: 1 }}
      />
    </ConfirmProvider>
  );
}
