// Decides whether a box that has appeared outside a modal may show above it. Most libraries do not
// say what their boxes are, so a box is admitted unless its layout shows that nobody asked for it.
import { activeElementOf, contains, findByAttribute, has, windowOf } from '../../dom.js';
import { CONTROLS, TEXT_FIELD } from '../../frame/focus.js';
import type { OpenModal } from '../stack.js';
import { COOKIE_BANNER } from './known-libraries.js';
import {
  coversWindow,
  distanceBetween,
  floatingBoxesIn,
  isAtEdge,
  isOnScreen,
  visiblePartsOf,
} from './layout.js';
import { ANCHORED_POPUP, POPUP } from './popups.js';

const MARK = 'data-rdu-overlay';
const PROGRESS = '[role=status],[role=progressbar],[aria-busy=true],progress';
const LARGEST_ICON_PX = 80;
/** A tooltip or a list of suggestions is at most this far from what it belongs to. */
const ANCHOR_GAP_PX = 24;

/** A box outside the modal, and the circumstances in which it first appeared. */
export interface Candidate {
  readonly box: HTMLElement;
  readonly appearedAt: number;
  /** Whether it followed a click or a command key in the modal. */
  readonly wasRequested: boolean;
  /** Whether the modal was running an action, which may be waiting for a bank's frame. */
  readonly wasDuringAction: boolean;
}

/** What the app has said about `box` with `data-rdu-overlay`: on it, around it or in it. */
export function markOf(box: Element): string | null | undefined {
  return (box.closest(`[${MARK}]`) ?? box.querySelector(`[${MARK}]`))?.getAttribute(MARK);
}

/** The fixed or absolute boxes that the app has marked as allowed, wherever in the page they are. */
export function findAllowedBoxes(page: Document): HTMLElement[] {
  return findByAttribute(page, [MARK], `[${MARK}=allow]`).flatMap(floatingBoxesIn);
}

/** Whether a toaster with a new message may show above `modal`. */
export function admitsToast({ element }: OpenModal, candidate: Candidate): boolean {
  const { box, wasRequested } = candidate;
  const parts = visiblePartsOf(box);
  if (markOf(box) === 'ignore' || parts.some(coversWindow) || parts.every(isIcon)) return false;
  if (isCookieBanner(box)) return false;
  // A status box in the middle of the window would hide the question.
  return wasRequested || parts.every((part) => isAtEdge(part) || distanceBetween(part, element));
}

/** Returns those of `candidates` that may show above `modal`. */
export function admitOverlays(modal: OpenModal, candidates: Candidate[]): Candidate[] {
  const backdrops = candidates.filter(({ box }) => isBackdrop(box));
  const panels = candidates.filter(
    (candidate) =>
      !backdrops.includes(candidate) &&
      admitsPanel(
        modal,
        candidate,
        backdrops.some((it) => belongTogether(it, candidate)),
      ),
  );
  // A backdrop without a panel only blocks the modal.
  const hasPanel = (backdrop: Candidate): boolean =>
    panels.some((panel) => !has(panel.box, '[role=tooltip]') && belongTogether(backdrop, panel));
  return candidates.filter((it) => panels.includes(it) || (backdrops.includes(it) && hasPanel(it)));
}

function belongTogether(backdrop: Candidate, panel: Candidate): boolean {
  return backdrop.wasDuringAction || Math.abs(backdrop.appearedAt - panel.appearedAt) < 1000;
}

function admitsPanel(modal: OpenModal, candidate: Candidate, hasBackdrop: boolean): boolean {
  const { box, wasRequested, wasDuringAction } = candidate;
  const parts = visiblePartsOf(box);
  const mark = markOf(box);
  if (mark) return mark === 'allow';
  if (isCookieBanner(box) && (!wasRequested || wasDuringAction)) return false;
  if (parts.some(coversWindow)) return !isAppShell(modal, box) && !isSpinner(box);
  if (has(box, ANCHORED_POPUP)) return true;
  if (!hasContent(box) || parts.every(isIcon)) return false;
  // A popover is off screen until it has been positioned, and a drawer until it slides in.
  if (!parts.some(isOnScreen)) return wasRequested && has(box, POPUP);
  if (wasRequested || wasDuringAction || hasBackdrop || has(box, '[aria-modal=true]')) return true;
  return parts.some((part) => !isAtEdge(part) || isNextToUser(modal, part) || isPlainToast(part));
}

/** Whether `box` covers the window and has nothing in it. */
function isBackdrop(box: HTMLElement): boolean {
  const isEmpty = !box.childElementCount && !hasContent(box);
  return isEmpty && coversWindow(box) && !markOf(box) && !box.matches(PROGRESS);
}

function hasContent(box: HTMLElement): boolean {
  // A custom element may keep its content in a closed shadow root.
  const isCustom = box.localName.includes('-') || !!box.shadowRoot;
  return isCustom || !!box.textContent.trim() || has(box, `${CONTROLS},img,canvas,video`);
}

/** Whether `part` is a chat bubble, a devtools button or a password manager's icon. */
function isIcon({ offsetWidth, offsetHeight, textContent }: HTMLElement): boolean {
  const isSmall = Math.max(offsetWidth, offsetHeight) < LARGEST_ICON_PX;
  return isSmall && (offsetWidth === offsetHeight || textContent.trim().length < 2);
}

/** Whether `part` is a toast without a live region: one line of text that has an entrance. */
function isPlainToast(part: HTMLElement): boolean {
  const isAnimated = getComputedStyle(part).animationName !== 'none';
  return (
    isAnimated &&
    !part.childElementCount &&
    part.offsetHeight < LARGEST_ICON_PX &&
    !has(part, CONTROLS)
  );
}

function isSpinner(box: HTMLElement): boolean {
  if (has(box, `${POPUP},${TEXT_FIELD},iframe`) || box.localName.includes('-')) return false;
  return has(box, PROGRESS) || !has(box, CONTROLS);
}

function isAppShell({ openers }: OpenModal, box: HTMLElement): boolean {
  if (openers.some((opener) => contains(box, opener))) return true;
  return has(box, 'main,[role=main]') && !has(box, '[role$=dialog]');
}

function isCookieBanner(box: HTMLElement): boolean {
  return [box.parentElement?.closest('body > *'), box, ...box.children].some(
    (part) => part && COOKIE_BANNER.test(`${part.id} ${part.className} ${part.ariaLabel}`),
  );
}

/** Whether `part` is beside what the user points at or types in, and is not a window-wide bar. */
function isNextToUser({ element }: OpenModal, part: HTMLElement): boolean {
  if (part.offsetWidth > 0.9 * windowOf(part).innerWidth) return false;
  const hovered = [...element.querySelectorAll(':hover')].at(-1);
  return [hovered, activeElementOf(element.ownerDocument)].some(
    (anchor) => anchor && distanceBetween(anchor, part) <= ANCHOR_GAP_PX,
  );
}
