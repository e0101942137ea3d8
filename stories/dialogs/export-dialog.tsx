import { Modal, type DialogProps } from 'react-deferred-ui';

export default function ExportDialog({
  dialog,
  rows,
}: DialogProps<'csv' | 'json'> & { rows: number }) {
  return (
    <Modal title={`Export ${rows} rows`} description="Choose a format.">
      <div className="rdu-actions">
        <button className="rdu-button" onClick={() => dialog.resolve('csv')}>
          CSV
        </button>
        <button className="rdu-button" onClick={() => dialog.resolve('json')}>
          JSON
        </button>
      </div>
    </Modal>
  );
}
