import axe from 'axe-core';
import { button, expect, testWithBuild } from '../support/served.js';

export { button, expect };
export const test = testWithBuild();
export const dialogOf = (page) => page.locator('dialog,[role=dialog],[role=alertdialog]');
export const field = (page, name) =>
  page.getByLabel(name, { exact: true }).and(page.locator(':not([aria-hidden=true])')).first();

export const visit = (page, more = '') =>
  page.goto(`/?${test.info().project.metadata.query}${more}`);

export async function open(page, name) {
  await visit(page);
  await button(page, name).click();
}

/** A kit may start to listen for Escape one render after its dialog took the focus. */
export async function pressEscape(page) {
  await page.evaluate(() => new Promise((done) => requestIdleCallback(done, { timeout: 1000 })));
  await page.keyboard.press('Escape');
}

export async function expectAccessible(page) {
  await page.evaluate(axe.source);
  await page.evaluate(() =>
    Promise.allSettled(
      document
        .getAnimations()
        .filter((it) => it.effect.getComputedTiming().endTime < 2000)
        .map((it) => it.finished),
    ),
  );
  // A UI kit's default colours are the kit's own matter.
  const rules = { 'color-contrast': { enabled: test.info().project.name === 'looks: built-in' } };
  const { violations } = await dialogOf(page)
    .last()
    .evaluate((dialog, options) => window.axe.run(dialog, options), { rules });
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

export async function expectAnswer(page, answer, opener) {
  await expect(page.locator('output')).toHaveText(JSON.stringify(answer) ?? 'nothing');
  await expect(dialogOf(page)).toHaveCount(0);
  if (opener) await expect(button(page, opener)).toBeFocused();
}
