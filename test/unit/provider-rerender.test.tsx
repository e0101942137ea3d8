import { act, render, screen } from '@testing-library/react';
import { Suspense } from 'react';
import { ConfirmProvider, createDialogs, useConfirm } from 'react-deferred-ui';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, it } from 'vitest';
import { acting } from './support/app';

it('keeps server HTML that has not hydrated yet when the provider renders again', async () => {
  let code = null;
  function Report() {
    useConfirm();
    if (code) throw code;
    return <p>The report</p>;
  }
  const children = (
    <Suspense fallback="Spinner">
      <Report />
    </Suspense>
  );
  const tree = (cancel) => (
    <ConfirmProvider labels={{ cancel }} components={{}} pageKey={cancel}>
      <ConfirmProvider>{children}</ConfirmProvider>
    </ConfirmProvider>
  );
  const container = document.createElement('div');
  container.innerHTML = renderToString(tree('No'));
  code = new Promise(() => {});
  const root = await act(async () => hydrateRoot(container, tree('No')));
  await act(async () => root.render(tree('Not now')));
  expect(container.innerHTML).toBe('<!--$--><p>The report</p><!--/$-->');
  act(() => root.unmount());
});

it("updates an open dialog of a nested provider with the outer provider's new labels", () => {
  const dialogs = createDialogs();
  const inner = <ConfirmProvider dialogs={dialogs} />;
  const view = render(<ConfirmProvider labels={{ cancel: 'No' }}>{inner}</ConfirmProvider>);
  acting(dialogs.confirm)('Sure?');
  view.rerender(<ConfirmProvider labels={{ cancel: 'Not now' }}>{inner}</ConfirmProvider>);
  expect(screen.getByRole('button', { name: 'Not now' })).toBeVisible();
});
