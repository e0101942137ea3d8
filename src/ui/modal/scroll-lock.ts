import { ignore } from '../../core/ignore.js';
import {
  hasLayout,
  isFloating,
  overrideStyles,
  selfAndAncestors,
  TRANSPARENT,
  windowOf,
} from '../dom.js';
import { LOCKED_BY_OTHERS } from './other-libraries/known-libraries.js';
import { openModals } from './stack.js';

/** Its value is the padding that takes the place of the scrollbar, if padding is used. */
const LOCK = 'data-rdu-scroll-lock';
/** Its value is the root's own background colour. */
const GUTTER = 'data-rdu-scroll-gutter';

/**
 * Stops the page from scrolling while any modal is open. Call it just before `element` opens, so
 * that the browser lays the page out once for both changes. It sets attributes for the stylesheet,
 * because saving and restoring inline styles goes wrong when another library does so too.
 */
export function lockScroll(element: HTMLElement): () => void {
  const page = element.ownerDocument;
  const { body, documentElement: root } = page;
  if (!hasLayout(page)) return ignore;
  // Every style is read before anything changes, or the browser would restyle the page twice.
  const locked = page.querySelector(`[${LOCK}]`);
  const padding = locked ? locked.getAttribute(LOCK) : paddingForScrollbar(page);
  const needsGutter = locked ? root.hasAttribute(GUTTER) : !padding && hasScrollbar(page);
  const background = ownBackgroundOf(root);
  // The viewport takes its overflow from the body unless the root has one. Locking the other
  // element would make the body a scroller of its own, which unsticks sticky headers.
  const scroller = locked ?? (getComputedStyle(root).overflow === 'visible' ? body : root);
  const rootStyles = [
    padding && `padding-right: ${padding} !important`,
    needsGutter && dimGutter(element),
  ];
  // A stylesheet in a shadow root does not reach the page.
  const isOutOfReach = element.getRootNode() !== page;
  const overrides = isOutOfReach ? [overrideStyles(scroller, { overflow: 'hidden' })] : [];
  if (isOutOfReach && needsGutter)
    overrides.push(overrideStyles(root, { scrollbarGutter: 'stable' }));
  overrides.push(styleRoot(page, rootStyles.filter(Boolean).join(';')));
  scroller.setAttribute(LOCK, padding ?? '');
  if (needsGutter) root.setAttribute(GUTTER, background);

  return () => {
    overrides.forEach((undo) => undo());
    if (openModals(page).length) return;
    root.removeAttribute(GUTTER);
    root.removeAttribute(LOCK);
    body.removeAttribute(LOCK);
  };
}

/**
 * Chromium restyles every element when `scrollbar-gutter` changes, and padding costs nothing. But
 * padding lets fixed boxes move, so it is used only if none is found along the edges of the window.
 */
function paddingForScrollbar(page: Document): string | undefined {
  const root = page.documentElement;
  const { clientWidth: width, clientHeight: height } = root;
  const scrollbarWidth = windowOf(page).innerWidth - width;
  const { direction, paddingRight } = getComputedStyle(root);
  if (scrollbarWidth <= 0 || direction === 'rtl' || !page.adoptedStyleSheets) return undefined;
  const hasFloatingBoxAt = (x: number, y: number): boolean =>
    page.elementsFromPoint(x, y).flatMap(selfAndAncestors).some(isFloating);
  const wouldShift = [width / 2, width - 35].some((x) =>
    [15, height / 2, height - 35].some((y) => hasFloatingBoxAt(x, y)),
  );
  return wouldShift ? undefined : `${parseFloat(paddingRight) + scrollbarWidth}px`;
}

function hasScrollbar(page: Document): boolean {
  const root = page.documentElement;
  // A menu that is about to close may have hidden the scrollbar for now.
  return page.body.matches(LOCKED_BY_OTHERS)
    ? root.scrollHeight > root.clientHeight
    : windowOf(page).innerWidth > root.clientWidth;
}

/** The background colour that the app has given `element`. On the root, `dimGutter` replaces it. */
export function ownBackgroundOf(element: Element): string {
  return element.getAttribute(GUTTER) ?? getComputedStyle(element).backgroundColor;
}

/**
 * A backdrop does not reach into the scrollbar's gutter, where browsers paint only the root's
 * background colour. So that colour is dimmed, and a background image restores it for the page.
 */
function dimGutter(dialog: HTMLElement): string {
  const { body, documentElement: root } = dialog.ownerDocument;
  const backdrop = getComputedStyle(dialog, '::backdrop').backgroundColor;
  const opacity = Number(/(?:^rgba.*,|\/) ([\d.]+)\)$/.exec(backdrop)?.[1] ?? 1);
  const colours = [root, body].map((it) => getComputedStyle(it).backgroundColor);
  const current = colours.find((colour) => colour !== TRANSPARENT) ?? 'Canvas';
  // The image is the app's own, or that of a modal below.
  const hasImage = getComputedStyle(root).backgroundImage !== 'none';
  const dimmed = `color-mix(in srgb, rgb(from ${backdrop} r g b / 1) ${opacity * 100}%, ${current})`;
  const image = hasImage
    ? ''
    : `background-image: linear-gradient(${current}, ${current}) !important`;
  return `background-color: ${dimmed} !important; ${image}`;
}

/** Styles the root without touching its `style` attribute, which other libraries save and restore. */
function styleRoot(page: Document, declarations: string): () => void {
  if (!declarations || !page.adoptedStyleSheets) return ignore;
  const sheet = new (windowOf(page) as typeof window).CSSStyleSheet();
  sheet.replaceSync(`html { ${declarations} }`);
  page.adoptedStyleSheets = [...page.adoptedStyleSheets, sheet];
  return () =>
    (page.adoptedStyleSheets = page.adoptedStyleSheets.filter((other) => other !== sheet));
}
