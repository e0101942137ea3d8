import { StepForm, Wizard } from 'react-deferred-ui';
import { expect, it, onTestFinished } from 'vitest';
import { click } from './support/input';
import { addStyle, find, frames, isOnTop, render, renderModal, shown } from './support/page';

/** No driver has an on-screen keyboard, so this reports one as a mobile browser does. */
async function resizeVisualViewport(values) {
  for (const [name, value] of Object.entries(values)) {
    Object.defineProperty(visualViewport, name, { value, configurable: true });
    onTestFinished(() => delete visualViewport[name]);
  }
  visualViewport.dispatchEvent(new Event('resize'));
  await frames();
}

it('keeps the field and the buttons above an on-screen keyboard', async () => {
  render().prompt({ title: 'Rename', description: 'A long text. '.repeat(40) });
  const dialog = await shown();
  const before = dialog.getBoundingClientRect().toJSON();
  await resizeVisualViewport({ height: 260 });
  for (const element of [dialog.querySelector('input'), find('OK')]) {
    expect(element.getBoundingClientRect().bottom).toBeLessThanOrEqual(260);
    expect(isOnTop(element)).toBe(true);
  }
  await resizeVisualViewport({ height: innerHeight });
  expect(dialog.getBoundingClientRect().toJSON()).toEqual(before);
});

it('does not move the modal when the user pinches to zoom', async () => {
  const { dialog } = await renderModal();
  const before = dialog.getBoundingClientRect().toJSON();
  await resizeVisualViewport({ height: 300, scale: 2 });
  expect(dialog.getBoundingClientRect().toJSON()).toEqual(before);
});

it('keeps a light page light for a stacked modal, though the gutter is dimmed', async () => {
  addStyle(
    'html { background: white; height: 3000px; --rdu-backdrop: #000c } html::-webkit-scrollbar { width: 15px }',
  );
  const { confirm } = render(<header style={{ position: 'fixed', inset: '0 0 auto' }}>Top</header>);
  confirm('Lower');
  const lower = await shown();
  confirm('Upper');
  const upper = await shown(2);
  expect(getComputedStyle(upper).backgroundColor).toBe(getComputedStyle(lower).backgroundColor);
});

it.each([0, 520, 900])(
  'opens a long step with its outline in view, with %i px above its field',
  async (height) => {
    const Step = () => (
      <StepForm title="Details">
        <div style={{ height }} />
        <input aria-label="Name" />
        <div style={{ height: 1500 }} />
      </StepForm>
    );
    async function flow({ step }) {
      await step('one', Step);
      await step('two', Step);
    }
    render(<Wizard flow={flow} outline={['one', 'two'].map((id) => ({ id, label: id }))} />);
    await expect.poll(() => document.querySelector('form')).not.toBeNull();
    find('Next').scrollIntoView();
    await click(find('Next'));
    await expect.poll(() => document.querySelector('[aria-current]').textContent).toBe('two');
    await frames();
    expect([document.querySelector('ol'), document.activeElement].map(isOnTop)).toEqual([
      true,
      true,
    ]);
  },
);
