import { expect, it } from 'vitest';
import { page } from 'vitest/browser';
import { addStyle, render, shown } from './support/page';

/** The colours on screen at the left edge of the window, and where its scrollbar was. */
async function coloursAtEdges() {
  const image = new Image();
  image.src = `data:image/png;base64,${await page.screenshot({ element: document.documentElement, save: false })}`;
  await image.decode();
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return [3, image.width - 3].map((x) => [...context.getImageData(x, 100, 1, 1).data]);
}

it.each([
  ['a plain page', '', null],
  [
    'a page with a fixed header',
    '',
    <header style={{ position: 'fixed', inset: '0 0 auto' }}>Top</header>,
  ],
  [
    'a coloured page',
    'body { background: wheat }',
    <header style={{ position: 'fixed', inset: '0 0 auto' }}>Top</header>,
  ],
])('leaves no undimmed strip in place of the scrollbar of %s', async (_, css, header) => {
  addStyle(`html { height: 100vh; width: 100vw; min-width: 800px; overflow-y: scroll } ${css}`);
  render(header).confirm('Sure?');
  await shown();
  const [left, right] = await coloursAtEdges();
  expect(left[0]).toBeLessThan(200);
  right.forEach((value, index) => expect(Math.abs(value - left[index])).toBeLessThanOrEqual(2));
});
