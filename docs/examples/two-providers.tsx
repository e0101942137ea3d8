import { ConfirmProvider, createDialogs } from 'react-deferred-ui';
import { RouterProvider, type DataRouter } from 'react-router';

// In a loader: await dialogs.confirm('Load the draft?')
export const dialogs = createDialogs();

export function App({ router }: { router: DataRouter }) {
  // This provider is on screen while the first loader waits. The root route has the second.
  return (
    <ConfirmProvider dialogs={dialogs}>
      <RouterProvider router={router} />
    </ConfirmProvider>
  );
}
