// How the user presses, which each project of the configuration chooses.
import { test } from 'playwright/test';

const inputOptions = () => test.info().project.use;

/** Clicks or taps an element. */
export function click(locator) {
  const { hasTouch, holdMs } = inputOptions();
  return hasTouch ? locator.tap() : locator.click({ delay: holdMs });
}

/** Clicks or taps whatever is at a point. */
export function clickAt(page, x, y) {
  const { hasTouch, holdMs } = inputOptions();
  return hasTouch ? page.touchscreen.tap(x, y) : page.mouse.click(x, y, { delay: holdMs });
}

/** Presses a key and lets it go. */
export function pressKey(page, key) {
  return page.keyboard.press(key, { delay: inputOptions().holdMs });
}
