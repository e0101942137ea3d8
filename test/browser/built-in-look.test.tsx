import { DialogForm, Field, StepForm, useWizard } from 'react-deferred-ui';
import { afterEach, expect, it } from 'vitest';
import { page } from 'vitest/browser';
import { click, press } from './support/input';
import { addStyle, find, frames, isOnTop, render, shown } from './support/page';

const brightness = (element, name = 'backgroundColor') =>
  Number(/\d+/.exec(getComputedStyle(element)[name])[0]);
afterEach(() => page.viewport(800, 600));

it('shows the first wrong field with its error at 640 x 360', async () => {
  await page.viewport(640, 360);
  const fields = [...'abcdef'].map((name) => <Field key={name} name={name} label={name} />);
  render().open(() => (
    <DialogForm title="Edit" validate={() => ({ e: 'Wrong E', f: 'Wrong F' })}>
      {fields}
    </DialogForm>
  ));
  await shown();
  await press('Enter');
  await expect.poll(() => document.activeElement.name).toBe('e');
  await frames();
  expect([document.activeElement, find('Wrong E', '.rdu-field-error')].map(isOnTop)).toEqual([
    true,
    true,
  ]);
});

it.each([800, 375])("holds a modal wizard's top edge still at %i px", async (width) => {
  await page.viewport(width, 600);
  const Step = ({ height }) => (
    <StepForm title={`Height ${height}`}>
      <div style={{ height }} />
    </StepForm>
  );
  async function flow({ step }) {
    for (const height of [0, 200]) await step('step', Step, { height });
  }
  function Opener() {
    const run = useWizard();
    return <button onClick={() => run(flow)}>Open</button>;
  }
  render(<Opener />);
  await click(find('Open'));
  const dialog = await shown();
  const { top } = dialog.getBoundingClientRect();
  find('Next').click();
  await expect.poll(() => dialog.querySelector('h2').textContent).toBe('Height 200');
  expect(dialog.getBoundingClientRect().top).toBe(top);
});

it('is a sheet at the bottom on a phone', async () => {
  await page.viewport(375, 600);
  render().confirm('Sure?');
  const { left, right, bottom } = (await shown()).getBoundingClientRect();
  // WebKit's window has a minimum width and a toolbar, so its viewport is not the one asked for.
  expect([left, right, bottom].map(Math.round)).toEqual([0, innerWidth, innerHeight]);
});

it('lifts a dark panel off the page', async () => {
  addStyle(':root { color-scheme: dark; background: Canvas }');
  render().confirm('Sure?');
  expect(brightness(await shown())).toBeGreaterThan(brightness(document.documentElement));
});

it('fills only the main button of a choice', async () => {
  const choices = [
    { value: 1, label: 'Save' },
    { value: 2, label: 'Discard', tone: 'danger' },
  ];
  render().choose({ title: 'Save?', choices });
  await shown();
  const isFilled = (name) => /^rgb\(/.test(getComputedStyle(find(name)).backgroundColor);
  expect(['Cancel', 'Discard'].map(isFilled)).toEqual([false, false]);
});

it("takes its inner colours and its width from the app's classes", async () => {
  addStyle(
    '.night { background-color: rgb(20, 30, 60); color: rgb(250, 250, 250) } .max-w-xl { max-width: 600px }',
  );
  render().prompt({ title: 'Name', className: 'night max-w-xl' });
  const dialog = await shown();
  const colours = [
    brightness(dialog.querySelector('.rdu-actions')),
    brightness(dialog.querySelector('input'), 'color'),
    brightness(find('Cancel'), 'color'),
  ];
  expect([colours, dialog.offsetWidth]).toEqual([[20, 250, 250], 600]);
});
