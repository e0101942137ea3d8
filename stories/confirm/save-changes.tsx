import { useChoice } from 'react-deferred-ui';
import { Card } from '../support/parts';
import { useShow } from '../support/results';
import { request } from '../support/server';

export function SaveChanges() {
  const choose = useChoice();
  const show = useShow();

  async function onClose() {
    const answer = await choose({
      title: 'Save your changes?',
      description: 'Minutes.docx has been edited.\nUnsaved changes will be lost.',
      choices: [
        { value: 'save', label: 'Save' },
        { value: 'discard', label: "Don't save", tone: 'danger' },
      ],
      onConfirm: (value, { signal }) => value === 'save' && request(undefined, signal),
    });
    show('await choose()', answer);
  }

  return (
    <Card title="Minutes.docx" text="Closing has three answers.">
      <button className="button" onClick={onClose}>
        Close the editor
      </button>
    </Card>
  );
}
