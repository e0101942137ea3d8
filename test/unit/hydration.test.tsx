import { render, screen } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { createDialogs } from 'react-deferred-ui';
import { expect, it, vi } from 'vitest';
import { flush } from './support/app';
import { ServerPage } from './support/server-page';

it('hydrates cleanly, and then shows what was waiting', async () => {
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(<ServerPage />);
  const dialogs = createDialogs();
  dialogs.confirm('Early');
  const onRecoverableError = vi.fn();
  render(<ServerPage dialogs={dialogs} />, { container, hydrate: true, onRecoverableError });
  await flush();
  expect(onRecoverableError).not.toHaveBeenCalled();
  expect(screen.getByRole('dialog', { name: 'Always open' })).toBeVisible();
  expect(screen.getByRole('alertdialog', { name: 'Early' })).toBeVisible();
  expect(screen.getByText('First step')).toBeVisible();
});
