import { expect, it } from 'vitest';
import { BACKDROP, wheel } from './support/input';
import { addStyle, addToBody, frames, gone, render, shown } from './support/page';

const page = (
  <div id="page" style={{ height: 3000 }}>
    <header style={{ position: 'sticky', top: 0 }}>Top</header>
  </div>
);
const layout = () =>
  ['#page', 'header'].map((selector) =>
    document.querySelector(selector).getBoundingClientRect().toJSON(),
  );
const attributes = () =>
  [document.documentElement, document.body].map((element) => element.cloneNode().outerHTML);

it.each([
  '',
  'html { overflow-y: scroll }',
  'body { overflow-x: hidden }',
  'html, body { height: 100% }',
])(
  'neither scrolls nor shifts a page with "%s", and restores it after the last dialog',
  async (css) => {
    addStyle(css);
    const { confirm } = render(page);
    scrollTo(0, 100);
    const before = [layout(), attributes()];
    const calls = [confirm('A'), confirm('B')];
    await shown(2);
    calls[0].dismiss();
    await shown(1);
    await wheel(BACKDROP);
    // A wheel scrolls smoothly, over several frames.
    for (let wait = 0; wait < 5; wait++) await frames();
    expect(layout()).toEqual(before[0]);
    calls[1].dismiss();
    await gone();
    expect([layout(), attributes()]).toEqual(before);
    await wheel(BACKDROP);
    await expect.poll(() => scrollY).toBe(300);
  },
);

it('does not shift a page that has no scrollbar', async () => {
  const { confirm } = render();
  const { width } = document.body.getBoundingClientRect();
  confirm('Sure?');
  await shown();
  expect(document.body.getBoundingClientRect().width).toBe(width);
});

it.each([
  ['header', 'inset: 0 0 auto; height: 30px'],
  ['chat button', 'right: 20px; bottom: 20px; width: 56px; height: 56px'],
])('does not shift a fixed %s', async (_, style) => {
  const box = addToBody(`<div style="position: fixed; ${style}"></div>`);
  const { confirm } = render(page);
  const before = box.getBoundingClientRect().toJSON();
  confirm('Sure?');
  await shown();
  expect(box.getBoundingClientRect().toJSON()).toEqual(before);
});
