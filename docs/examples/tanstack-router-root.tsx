import { createRootRoute, Outlet, useMatches } from '@tanstack/react-router';
import { ConfirmProvider } from 'react-deferred-ui';

function Root() {
  // Unlike useLocation, this changes only when the next page is shown, after its loader.
  const pathname = useMatches({ select: (matches) => matches.at(-1)?.pathname });
  return (
    <ConfirmProvider pageKey={pathname}>
      <Outlet />
    </ConfirmProvider>
  );
}

export const rootRoute = createRootRoute({ component: Root });
