import axe from 'axe-core';
import { Modal, StepForm, Wizard } from 'react-deferred-ui';
import { describe, expect, it } from 'vitest';
import { press } from './support/input';
import { addStyle, render, shown } from './support/page';

const text = { title: 'Title', description: 'Description' };
const onConfirm = () => Promise.reject(new Error('It failed.'));
const Plain = () => (
  <Modal {...text}>
    <button className="rdu-button">Close</button>
  </Modal>
);

async function violationsIn(element) {
  const { violations } = await axe.run(element);
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].failureSummary}`);
}

describe.each(['light', 'dark'])('in the %s scheme', (scheme) => {
  it.each([
    ['confirm', 'alertdialog', ({ confirm }) => confirm({ ...text, onConfirm })],
    [
      'a dangerous confirm',
      'alertdialog',
      ({ confirm }) =>
        confirm({ ...text, tone: 'danger', requireText: 'x', acknowledge: 'I know' }),
    ],
    ['alert', 'alertdialog', ({ alert }) => alert(text)],
    ['prompt', 'dialog', ({ prompt }) => prompt({ ...text, onConfirm })],
    ['Modal', 'dialog', ({ open }) => open(Plain)],
  ])('%s has the role %s, a name, a description and no violation', async (name, role, open) => {
    addStyle(`:root { color-scheme: ${scheme} }`);
    open(render());
    const dialog = await shown();
    if (name === 'confirm' || name === 'prompt') {
      await press('Enter');
      await expect.poll(() => dialog.textContent).toContain('It failed.');
    }
    expect(dialog).toHaveRole(role);
    expect(dialog).toHaveAccessibleName('Title');
    expect(dialog).toHaveAccessibleDescription('Description');
    expect(await violationsIn(dialog)).toEqual([]);
  });

  it('a wizard has no violation', async () => {
    addStyle(`:root { color-scheme: ${scheme}; background: Canvas }`);
    const Step = () => (
      <StepForm title="Step">
        <input aria-label="Name" />
      </StepForm>
    );
    const outline = ['a', 'b'].map((id) => ({ id, label: `Part ${id}` }));
    render(<Wizard title="Title" outline={outline} flow={({ step }) => step('b', Step)} />);
    await expect.poll(() => document.querySelector('form')).not.toBeNull();
    expect(await violationsIn(document.querySelector('.rdu-wizard'))).toEqual([]);
  });
});
