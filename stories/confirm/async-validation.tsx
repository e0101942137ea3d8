import { usePrompt } from 'react-deferred-ui';
import { Card } from '../support/parts';
import { useShow } from '../support/results';
import { request } from '../support/server';

export function AsyncValidation() {
  const prompt = usePrompt();
  const show = useShow();

  async function onClick() {
    const name = await prompt({
      title: 'Change the address',
      label: 'Name',
      defaultValue: 'my-team',
      inputProps: { required: true },
      async validate(value, { signal }) {
        const isTaken = await request(value === 'admin', signal);
        return isTaken ? `“${value}” is taken.` : undefined;
      },
    });
    show('await prompt()', name);
  }

  return (
    <Card title="Workspace address" text="The name “admin” is taken.">
      <button className="button" onClick={onClick}>
        Change address
      </button>
    </Card>
  );
}
