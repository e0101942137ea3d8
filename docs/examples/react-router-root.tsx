import { ConfirmProvider } from 'react-deferred-ui';
import { Outlet, useLocation } from 'react-router';

// createBrowserRouter([{ Component: Root, children: [...] }])
export function Root() {
  return (
    <ConfirmProvider pageKey={useLocation().pathname}>
      <Outlet />
    </ConfirmProvider>
  );
}
