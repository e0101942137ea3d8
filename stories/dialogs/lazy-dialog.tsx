import { lazy } from 'react';
import { useDialog } from 'react-deferred-ui';
import { Card } from '../support/parts';
import { useShow } from '../support/results';

const ExportDialog = lazy(() => import('./export-dialog'));

export function LazyDialog() {
  const open = useDialog();
  const show = useShow();

  async function onClick() {
    const format = await open(ExportDialog, { rows: 128 }); // 'csv' | 'json' | undefined
    show('await open()', format);
  }

  return (
    <Card title="Orders" text="The code of the export dialog is fetched on first use.">
      <button className="button" onClick={onClick}>
        Export
      </button>
    </Card>
  );
}
