import { join } from 'node:path';
import { button, expect, testWithBuild } from '../../support/served.js';
import { click, clickAt, pressKey } from './input.js';

export { button, click, clickAt, expect };

/** Runs in the page: keeps count of the listeners and observers that our code has attached. */
function trackListeners() {
  const attached = (window.attached = []);
  const isOurs = () => new Error().stack.split('\n')[3]?.includes('/ours-');
  const { addEventListener, removeEventListener } = EventTarget.prototype;
  const { observe, disconnect } = MutationObserver.prototype;
  const forget = (...parts) => {
    const index = attached.findIndex((entry) => parts.every((part, at) => entry[at] === part));
    if (index >= 0) attached.splice(index, 1);
  };
  EventTarget.prototype.addEventListener = function (type, listener, options) {
    if (isOurs()) window.hasAttached = attached.push([this, type, listener]);
    return addEventListener.call(this, type, listener, options);
  };
  EventTarget.prototype.removeEventListener = function (type, listener, options) {
    forget(this, type, listener);
    return removeEventListener.call(this, type, listener, options);
  };
  MutationObserver.prototype.observe = function (...args) {
    if (isOurs()) attached.push([this, 'observer']);
    return observe.apply(this, args);
  };
  MutationObserver.prototype.disconnect = function () {
    forget(this, 'observer');
    return disconnect.call(this);
  };
}

/** Runs in the page: what is left of us. */
function findLeftovers() {
  const marks =
    '[inert],[data-rdu-flat],[data-rdu-scroll-lock],[data-rdu-scroll-gutter],[class*=rdu-]';
  const isOverride = ({ effect }) => !effect.getTiming().duration && effect.target?.isConnected;
  return [
    ...(window.hasAttached ? [] : ['no listener was ever tracked']),
    ...window.attached.map(([, type]) => type),
    ...[...document.querySelectorAll(marks)]
      .filter((element) => element.checkVisibility())
      .map((element) => element.cloneNode().outerHTML),
    ...document
      .getAnimations()
      .filter(isOverride)
      .map(({ effect }) => effect.target.cloneNode().outerHTML),
  ];
}

async function expectPageAsItWas(page) {
  await expect(page.locator('dialog')).toHaveCount(0);
  await page.mouse.move(600, 400);
  await expect.poll(() => page.evaluate(findLeftovers), { intervals: [100] }).toEqual([]);
  await click(button(page, 'Page'));
  await expect(page.getByTestId('clicks')).toHaveText('1');
  await page.mouse.wheel(0, 200);
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(200);
}

/** A `test` that ends by checking that the page is as it was. */
export const test = testWithBuild(join(import.meta.dirname, '..')).extend({
  async page({ page }, provide, { errors }) {
    await page.addInitScript(trackListeners);
    await provide(page);
    if (!errors.length) await expectPageAsItWas(page);
  },
});

export const ours = (page) => page.locator('dialog');
export const result = (page) => page.getByTestId('result');
export const picked = (page) => page.getByTestId('picked');
export const theirs = (page) => page.getByTestId('theirs');

/** Waits as a person would: until nothing moves. A spinner or a toast's countdown is not waited for. */
export async function settled(page) {
  const isStill = () =>
    document
      .getAnimations()
      .every((it) => it.playState !== 'running' || it.effect.getComputedTiming().endTime > 1500);
  await page.waitForTimeout(120);
  await page.waitForFunction(isStill);
}

/** Presses keys one after another, at a person's pace. */
export async function press(page, ...keys) {
  for (const key of keys) {
    await pressKey(page, key);
    await settled(page);
  }
}

export async function clickBackdrop(page) {
  await clickAt(page, 1100, 250);
  await settled(page);
}

/** Opens one of our dialogs, from the page or from the library's modal. */
export async function open(page, name, isOverTheirModal) {
  if (isOverTheirModal && !(await theirs(page).isVisible())) {
    await click(button(page, 'Settings'));
    await settled(page);
  }
  await click(button(isOverTheirModal ? theirs(page) : page.getByTestId('openers'), name));
  await expect(ours(page)).toBeVisible();
  await settled(page);
}

/** Checks that the library's modal has stayed open and in working order, and closes it. */
export async function closeTheirModal(page, opener) {
  await expect(ours(page)).toHaveCount(0);
  await expect(button(theirs(page), opener)).toBeFocused();
  await press(page, 'Escape');
  await expect(theirs(page)).toBeHidden();
}

/** The names of what has the focus after each of `count` presses of `key`. */
export async function tabThrough(page, count, key = 'Tab') {
  const names = [];
  for (let presses = 0; presses < count; presses++) {
    await pressKey(page, key);
    names.push(
      await page.evaluate(() => {
        const focused = document.activeElement;
        return focused.closest('main,[data-testid=theirs]')
          ? `behind: ${focused.textContent}`
          : (focused.ariaLabel ?? focused.textContent);
      }),
    );
  }
  return names;
}
