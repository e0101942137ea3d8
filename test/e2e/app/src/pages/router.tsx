import { useState } from 'react';
import { ConfirmProvider } from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';
import { createBrowserRouter, Link, RouterProvider } from 'react-router';
import { useLeaveGuard } from '../examples/use-leave-guard';

function Editor() {
  const [text, setText] = useState('');
  useLeaveGuard(text !== '');
  return (
    <>
      <input aria-label="Text" value={text} onChange={(event) => setText(event.target.value)} />
      <Link to="/">Home</Link>
    </>
  );
}

const router = createBrowserRouter([
  { path: '/', element: <Link to="/edit">Edit</Link> },
  { path: '/edit', element: <Editor /> },
]);

export default function Router() {
  return (
    <ConfirmProvider>
      <RouterProvider router={router} />
    </ConfirmProvider>
  );
}
