// A modal is a child of the body, so it inherits nothing from a wrapper that contains the app's theme.
import { parentOf, selfAndAncestors, windowOf } from '../dom.js';
import { ownBackgroundOf } from './scroll-lock.js';

const INHERITED = [
  ...['font-family', 'font-size', 'direction'],
  ...['accent', 'on-accent', 'danger', 'warning', 'success', 'info']
    .concat('background', 'color', 'backdrop', 'radius', 'width', 'duration')
    .map((name) => `--rdu-${name}`),
];
/** A wrapper is among the first children of its parent, so a long list is not searched. */
const MAX_CHILDREN_CHECKED = 12;

/**
 * Gives `element` the font, the direction and the light or dark of the page, unless one of the
 * app's rules sets them. `probe` is an empty element, for reading colours.
 */
export function inheritTheme(element: HTMLElement, probe: HTMLElement): void {
  const parent = parentOf(element);
  if (!parent) return;
  // In a container, the app has chosen what to inherit from.
  const page = parent === element.ownerDocument.body ? findWrapper(parent) : parent;
  const read = (from: Element, name: string): string =>
    getComputedStyle(from).getPropertyValue(name);
  const isUnstyled = (name: string): boolean => read(element, name) === read(parent, name);

  const differing = INHERITED.filter((name) => read(page, name) !== read(parent, name));
  for (const name of differing.filter(isUnstyled)) {
    element.style.setProperty(name, read(page, name));
  }
  if (isUnstyled('color-scheme')) inheritColorScheme(element, page, probe);
}

/** The innermost element that is about as large as the page. A bar or a panel is not. */
function findWrapper(outer: HTMLElement): HTMLElement {
  const { innerWidth, innerHeight } = windowOf(outer);
  const height = Math.max(innerHeight, outer.offsetHeight);
  const children = Array.from(
    { length: MAX_CHILDREN_CHECKED },
    (_, index) => outer.children[index],
  );

  for (const child of children as (HTMLElement | undefined)[]) {
    if (!child || child.matches('dialog,[role]:not([role=main],[role=application])')) continue;
    const isLarge = child.offsetWidth >= 0.85 * innerWidth && child.offsetHeight >= 0.75 * height;
    // A root whose content is fixed, or that has `display: contents`, has no height itself.
    if (!isLarge && child.offsetHeight !== 0) continue;
    const wrapper = findWrapper(child);
    if (isLarge || wrapper !== child) return wrapper;
  }
  return outer;
}

function inheritColorScheme(element: HTMLElement, page: HTMLElement, probe: HTMLElement): void {
  /** `undefined` for a colour that lets what is behind it show. */
  function isDark(colour: string): boolean | undefined {
    // Whatever the notation, a mix is computed as `color(srgb r g b / a)`.
    if (!colour.startsWith('rgb')) probe.style.color = `color-mix(in srgb, ${colour}, ${colour})`;
    const text = colour.startsWith('rgb') ? colour : getComputedStyle(probe).color;
    const [red = 0, green = 0, blue = 0, alpha = 1] = text.match(/-?[\d.]+/g)?.map(Number) ?? [];
    const white = text.startsWith('rgb') ? 255 : 1;
    return alpha < 0.9 ? undefined : 0.3 * red + 0.59 * green + 0.11 * blue < white / 2;
  }

  const backgrounds = selfAndAncestors(page).map(ownBackgroundOf);
  const isPageDark = backgrounds.map(isDark).find((answer) => answer !== undefined);
  const style = getComputedStyle(element);
  const { color, backgroundColor } = style;
  if (isPageDark === undefined || isPageDark === isDark(backgroundColor)) return;

  element.style.colorScheme = isPageDark ? 'dark' : 'light';
  // If the app has set one of the two colours, changing the other would make the text unreadable.
  const followsScheme = style.color !== color && style.backgroundColor !== backgroundColor;
  if (!followsScheme) element.style.colorScheme = '';
}
