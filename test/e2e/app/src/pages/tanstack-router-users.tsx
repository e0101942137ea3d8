import {
  createHashHistory,
  createRoute,
  createRouter,
  Link,
  RouterProvider,
} from '@tanstack/react-router';
import 'react-deferred-ui/styles.css';
import { rootRoute } from '../examples/tanstack-router-root';
import { UserPage } from '../user-page';

const userRoute = createRoute({
  getParentRoute: () => rootRoute,
  path: '/users/$id',
  loader: () => new Promise((done) => setTimeout(done, 50)),
  component: User,
});

function User() {
  const { id }: { id: string } = userRoute.useParams();
  return (
    <UserPage id={id}>
      <Link to="/users/$id" params={{ id: '2' }}>
        Second user
      </Link>
    </UserPage>
  );
}

const router = createRouter({
  routeTree: rootRoute.addChildren([userRoute]),
  history: createHashHistory(),
});

export default function Users() {
  return <RouterProvider router={router} />;
}
