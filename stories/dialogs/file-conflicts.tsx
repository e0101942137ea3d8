import { useConfirm } from 'react-deferred-ui';
import { Card } from '../support/parts';
import { useShow } from '../support/results';

export function FileConflicts() {
  const confirm = useConfirm();
  const show = useShow();

  async function onClick() {
    // The uploads run side by side, and their questions come one at a time.
    const answers = await Promise.all(
      ['Budget.xlsx', 'Roadmap.pdf', 'Logo.svg'].map((file) =>
        confirm({
          title: `Replace ${file}?`,
          description: 'A file with this name is in the folder.',
          confirmLabel: 'Replace',
          cancelLabel: 'Skip',
          queue: true,
        }),
      ),
    );
    show('await Promise.all()', answers);
  }

  return (
    <Card title="Upload" text="Three of the files are in this folder already.">
      <button className="button" onClick={onClick}>
        Upload files
      </button>
    </Card>
  );
}
