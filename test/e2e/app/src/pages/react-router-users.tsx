import { Modal, useDialog } from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';
import { createHashRouter, Link, useParams } from 'react-router';
import { Root } from '../examples/react-router-root';
import { App, dialogs } from '../examples/two-providers';
import { UserPage } from '../user-page';

const Help = () => (
  <Modal title="Help">
    <Link to="/users/3">Next user</Link>
  </Modal>
);

function User() {
  const open = useDialog();
  return (
    <UserPage id={useParams().id}>
      <Link to="/users/2">Second user</Link>
      <button onClick={() => open(Help)}>Help</button>
    </UserPage>
  );
}

const router = createHashRouter([
  {
    Component: Root,
    HydrateFallback: () => null,
    children: [
      { path: '/users/:id', Component: User },
      { path: '/draft', Component: User, loader: () => dialogs.confirm('Load the draft?') },
    ],
  },
]);

export default function Users() {
  return <App router={router} />;
}
