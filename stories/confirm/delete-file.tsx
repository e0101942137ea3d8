import { useState } from 'react';
import { useConfirm } from 'react-deferred-ui';
import { Card } from '../support/parts';
import { useShow } from '../support/results';

export function DeleteFile() {
  const confirm = useConfirm();
  const show = useShow();
  const [files, setFiles] = useState(['Budget.xlsx', 'Roadmap.pdf', 'Logo.svg', 'Minutes.docx']);

  async function onDelete(file: string) {
    const isSure = await confirm({
      title: `Delete ${file}?`,
      description: 'It will be removed for everyone in this workspace. This cannot be undone.',
      confirmLabel: 'Delete',
      tone: 'danger',
    });
    show('await confirm()', isSure);
    if (isSure) setFiles((before) => before.filter((other) => other !== file));
  }

  return (
    <Card title="Shared files">
      <ul className="rows">
        {files.map((file) => (
          <li key={file}>
            {file}
            <button className="button" aria-label={`Delete ${file}`} onClick={() => onDelete(file)}>
              Delete
            </button>
          </li>
        ))}
      </ul>
    </Card>
  );
}
