import Link from 'next/link';
import { createDeferred } from 'react-deferred-ui';

export default async function Home() {
  // The core is no client code, so a Server Component can call it.
  const label = createDeferred();
  label.resolve('Files');
  return (
    <>
      <Link href="/files">{await label.promise}</Link> <Link href="/order">Order</Link>
    </>
  );
}
