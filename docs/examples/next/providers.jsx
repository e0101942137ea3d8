'use client';

import { usePathname } from 'next/navigation';
import { ConfirmProvider } from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';

// In app/layout.jsx: <body><Providers>{children}</Providers></body>
export function Providers({ children }) {
  return <ConfirmProvider pageKey={usePathname()}>{children}</ConfirmProvider>;
}
