import { MantineProvider } from '@mantine/core';
import { StepForm, Wizard } from 'react-deferred-ui';
import { components as mantine } from 'react-deferred-ui/mantine';
import { components as mui } from 'react-deferred-ui/mui';
import { expect, it } from 'vitest';
import { advanceClock, withFakeClock } from './support/clock';
import { click } from './support/input';
import { find, render } from './support/page';

withFakeClock();

const Step = ({ title }) => (
  <StepForm title={title}>
    <input aria-label="Field" />
  </StepForm>
);
async function flow({ step }) {
  await step('cart', Step, { title: 'Cart' });
  await step('delivery', Step, { title: 'Delivery' });
}
const outline = ['cart', 'delivery', 'pay'].map((id) => ({ id, label: id }));
const newStep = ({ number, total, title }) => `${title}, ${number}/${total}`;

it.each([
  ['with an outline', { outline }, 'Step 2 of 3: Delivery'],
  ['without an outline', {}, 'Step 2: Delivery'],
  ['in the words of labels.newStep', { outline, labels: { newStep } }, 'Delivery, 2/3'],
])('announces a new step %s, in a live region that was already there', async (_, props, text) => {
  render(<Wizard flow={flow} {...props} />);
  await advanceClock(300);
  const region = document.querySelector('.rdu-wizard > [aria-atomic]');
  expect(region.textContent).toBe('');
  await click(find('Next'));
  await expect.poll(() => region.textContent).toBe(text);
  expect(region.isConnected).toBe(true);
});

it.each([
  ['MUI', 'a text', mui, 'Note'],
  ['MUI', 'an element', mui, <b key="label">Note</b>],
  ['Mantine', 'a text', mantine, 'Note'],
  ['Mantine', 'an element', mantine, <b key="label">Note</b>],
])(
  'announces a step without a title by its label in %s, if that is %s',
  async (_, __, components, label) => {
    const untitled = async ({ step }) => [await step('cart', Step), await step('note', Step)];
    render(
      <MantineProvider>
        <Wizard flow={untitled} outline={[outline[0], { id: 'note', label }]} />
      </MantineProvider>,
      { components },
    );
    await advanceClock(300);
    await click(find('Next'));
    const region = document.querySelector('.rdu-wizard > [aria-atomic]');
    await expect.poll(() => region.textContent).toBe('Step 2 of 2: Note');
  },
);
