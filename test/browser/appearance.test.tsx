import { StepForm, Wizard } from 'react-deferred-ui';
import { afterEach, describe, expect, it } from 'vitest';
import { page } from 'vitest/browser';
import { centreOf } from './support/input';
import { addStyle, find, render, shown } from './support/page';

const style = (element) => getComputedStyle(element);
const brightness = (colour) => Number(/\d+/.exec(colour)[0]);

it("follows the page's font and colour scheme", async () => {
  addStyle(':root { color-scheme: dark } body { font-family: monospace }');
  render().prompt('Name');
  const dialog = await shown();
  const fonts = [find('OK'), dialog.querySelector('input')].map(
    (element) => style(element).fontFamily,
  );
  expect(fonts).toEqual(['monospace', 'monospace']);
  expect(brightness(style(dialog).backgroundColor)).toBeLessThan(brightness(style(dialog).color));
});

it('is themed by custom properties, from the page or from a class', async () => {
  addStyle(':root { --rdu-accent: rgb(1, 2, 3); --rdu-width: 300px } .mine { --rdu-radius: 3px }');
  render().confirm({ title: 'Sure?', className: 'mine' });
  const { width, borderTopLeftRadius } = style(await shown());
  expect([style(find('Confirm')).backgroundColor, width, borderTopLeftRadius]).toEqual([
    'rgb(1, 2, 3)',
    '300px',
    '3px',
  ]);
});

it('mirrors from right to left', async () => {
  addStyle(':root { direction: rtl }');
  render().confirm('Sure?');
  const dialog = await shown();
  const [confirm, cancel, middle] = [find('Confirm'), find('Cancel'), dialog].map(
    (it) => centreOf(it).x,
  );
  expect(confirm).toBeLessThan(Math.min(cancel, middle));
});

it('shows markup as text', async () => {
  const markup = '<img src=x>';
  render().confirm({
    title: markup,
    description: markup,
    requireText: markup,
    confirmLabel: markup,
  });
  const dialog = await shown();
  expect([dialog.querySelector('img'), dialog.textContent.split(markup).length]).toEqual([null, 5]);
});

describe('at 320 px', () => {
  const WORD = 'Unbreakable'.repeat(12);
  afterEach(() => page.viewport(800, 600));

  function expectToFit(root) {
    for (const element of [
      root,
      ...root.querySelectorAll(':not(.rdu-visually-hidden, .rdu-container, [hidden])'),
    ]) {
      const { left, right } = element.getBoundingClientRect();
      // Flex items can add up to a fraction of a pixel more than their row.
      expect([left >= 0, right < innerWidth + 0.5], element.outerHTML).toEqual([true, true]);
    }
    for (const button of root.querySelectorAll('.rdu-button')) {
      const { x, y } = centreOf(button);
      expect(document.elementFromPoint(x, y)).toBe(button);
    }
  }

  it.each([
    ['word', { title: WORD, description: WORD, acknowledge: WORD, confirmLabel: WORD.slice(80) }],
    ['title', { title: 'A long title. '.repeat(80) }],
    ['body', { title: 'Terms', description: 'A long text. '.repeat(400) }],
  ])('fits a very long %s, from its top, with the buttons in reach', async (_, options) => {
    await page.viewport(320, 480);
    render().confirm({ ...options, tone: 'danger' });
    const dialog = await shown();
    expectToFit(dialog);
    const { scrollWidth, clientWidth, scrollTop } = dialog.querySelector('.rdu-content');
    expect([scrollWidth, scrollTop]).toEqual([clientWidth, 0]);
  });

  it('fits a wizard', async () => {
    await page.viewport(320, 480);
    const outline = [...'abcde'].map((id) => ({ id, label: 'Confirmation' }));
    const Step = () => <StepForm title={WORD} />;
    render(<Wizard outline={outline} flow={({ step }) => step('c', Step)} />);
    await expect.poll(() => find('Next')).toBeTruthy();
    expectToFit(document.querySelector('.rdu-wizard'));
  });
});
