const KEYS = {
  Enter: '\uE006',
  Escape: '\uE00C',
  Tab: '\uE004',
  Shift: '\uE008',
  Control: '\uE009',
};
let position = { x: 0, y: 0 };
let wheeled = 0;

function toSource([action, first, second]) {
  if (action === 'keydown' || action === 'keyup') {
    const type = action === 'keydown' ? 'keyDown' : 'keyUp';
    return { type: 'key', id: 'keys', actions: [{ type, value: KEYS[first] ?? first }] };
  }
  if (action === 'wheel') {
    // WebKit's driver scrolls by the difference from the last wheel action.
    wheeled += first;
    const scroll = { type: 'scroll', ...position, deltaX: 0, deltaY: wheeled };
    return { type: 'wheel', id: 'wheel', actions: [scroll] };
  }
  if (action === 'move') position = { x: first, y: second };
  const step =
    action === 'move'
      ? { type: 'pointerMove', ...position }
      : { type: action === 'down' ? 'pointerDown' : 'pointerUp', button: 0 };
  return { type: 'pointer', id: 'mouse', actions: [step] };
}

/** The steps of playwright-input.js, over WebDriver. */
export const webdriverInput = {
  async input({ browser }, steps) {
    for (const step of steps) await browser.performActions([toSource(step)]);
  },
};
