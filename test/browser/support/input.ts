import { commands } from 'vitest/browser';

/** Sends real input. Steps are `[action, ...arguments]`, as in playwright-input.js. */
export const input = (...steps) => commands.input(steps);

/** The step that moves the pointer to a point of the test's frame, which may be scaled. */
export function moveTo({ x, y }) {
  const frame = window.frameElement.getBoundingClientRect();
  const scale = frame.width / innerWidth;
  return ['move', Math.round(frame.x + x * scale), Math.round(frame.y + y * scale)];
}

export function centreOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}

/** A point on the backdrop of a modal of the usual size. */
export const BACKDROP = { x: 30, y: 300 };

export const clickAt = (point) => input(moveTo(point), ['down', 1], ['up', 1]);
export const click = (element) => clickAt(centreOf(element));
export const drag = (from, to) => input(moveTo(from), ['down', 1], moveTo(to), ['up', 1]);
export const wheel = (point) => input(moveTo(point), ['wheel', 200]);
export const press = (...keys) =>
  input(
    ...keys.flatMap((key) => [
      ['keydown', key],
      ['keyup', key],
    ]),
  );
export const type = (text) => press(...text);
