// @vitest-environment node
import { renderToString } from 'react-dom/server';
import { expect, it } from 'vitest';
import { ServerPage } from './support/server-page';

it('renders on a server, with no DOM and no dialog', () => {
  const html = renderToString(<ServerPage />);
  expect(typeof document).toBe('undefined');
  expect(html).toContain('The page');
  expect(html).not.toContain('<dialog');
});
