import { button, expect, testWithVite } from './support.js';

const test = testWithVite('preview');
const FIXED_ROOT = 'main { position: fixed; inset: 0 0 auto; height: 40px }';

/** Runs in the page: the colours of a screenshot at its left edge and at its right edge. */
async function coloursAtEdges(base64) {
  const image = Object.assign(new Image(), { src: `data:image/png;base64,${base64}` });
  await image.decode();
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d', {
    willReadFrequently: true,
  });
  context.drawImage(image, 0, 0);
  return [3, image.width - 3].map((x) => [...context.getImageData(x, 100, 1, 1).data]);
}

for (const [name, css] of [
  ['a plain page', ''],
  ['a page with a fixed header', FIXED_ROOT],
  ['a coloured page', `${FIXED_ROOT} body { background: wheat }`],
]) {
  test(`no undimmed strip shows in place of the scrollbar of ${name}`, async ({ page }) => {
    await page.goto('/?page=readme');
    await page.addStyleTag({
      content: `body { height: 3000px } :root { --rdu-duration: 0s } ${css}`,
    });
    expect(
      await page.evaluate(() => innerWidth - document.documentElement.clientWidth),
    ).toBeGreaterThan(5);
    await button(page, 'Delete').click();
    await expect(page.locator('dialog')).toBeVisible();
    const [left, right] = await page.evaluate(
      coloursAtEdges,
      (await page.screenshot()).toString('base64'),
    );
    expect(left[0]).toBeLessThan(200);
    right.forEach((value, index) => expect(Math.abs(value - left[index])).toBeLessThanOrEqual(2));
  });
}
