// DOM helpers. A modal may be in a shadow root or in another document, so none uses a global.

/** The computed value of a background colour that is not set. */
export const TRANSPARENT = 'rgba(0, 0, 0, 0)';

/** A property of `node`. A form's own properties are shadowed by its fields of the same name. */
function memberOf<N extends Node, Name extends keyof N>(node: N, name: Name): N[Name] {
  return node instanceof HTMLFormElement
    ? (Reflect.get(HTMLFormElement.prototype, name, node) as N[Name])
    : node[name];
}

/** `element[method](...args)`, also for a form that has a field of that name. */
export function callOn<Name extends 'closest' | 'querySelectorAll' | 'getRootNode'>(
  element: Element,
  method: Name,
  ...args: Parameters<Element[Name]>
): ReturnType<Element[Name]> {
  return Reflect.apply(memberOf(element, method), element, args) as ReturnType<Element[Name]>;
}

/** The elements inside `root` that match `selector`. */
export function queryAll<Found extends Element = HTMLElement>(
  root: Element,
  selector: string,
): Found[] {
  return [...callOn(root, 'querySelectorAll', selector)] as Found[];
}

/** The document that `node` is in. */
export function documentOf(node: Element): Document {
  return memberOf(node, 'ownerDocument');
}

/** The window that `node` is in. */
export function windowOf(node: Node): Window {
  return (node.ownerDocument ?? (node as Document)).defaultView ?? window;
}

/** Whether `page` is laid out, which in jsdom it is not, even with a shim for `showModal`. */
export function hasLayout(page: Document): boolean {
  return page.documentElement.clientWidth > 0;
}

/** Whether `element` is out of the page's flow. */
export function isFloating(element: Element): boolean {
  return ['fixed', 'absolute'].includes(getComputedStyle(element).position);
}

/** The focused element of `page`, also inside shadow roots. */
export function activeElementOf(page: Document): Element | null {
  let focused = page.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused;
}

/** The parent, which for the top of a shadow tree is its host. */
export function parentOf(element: Element): HTMLElement | null {
  return (
    memberOf(element, 'parentElement') ??
    ((element.parentNode as ShadowRoot)?.host as HTMLElement) ??
    null
  );
}

/** `element` and its ancestors, innermost first. */
export function selfAndAncestors(element: Element | null | undefined): HTMLElement[] {
  const ancestry: HTMLElement[] = [];
  for (let next = element; next; next = parentOf(next)) ancestry.push(next as HTMLElement);
  return ancestry;
}

/** `outer.contains(inner)`, across shadow roots. */
export function contains(outer: Element, inner: Element | null | undefined): boolean {
  return selfAndAncestors(inner).includes(outer as HTMLElement);
}

/** The elements in `root` that match `selector`, `root` among them. */
export function findAll(root: Element, selector: string): HTMLElement[] {
  const inside = [...root.querySelectorAll<HTMLElement>(selector)];
  return root.matches(selector) ? [root as HTMLElement, ...inside] : inside;
}

/**
 * The elements of `page` that have one of `attributes` and match `selector`. On a large page this is
 * several times faster than `selector` alone, because browsers search quickly for a bare attribute.
 */
export function findByAttribute(
  page: Document,
  attributes: string[],
  selector: string,
): HTMLElement[] {
  const found = attributes.flatMap((name) => [...page.querySelectorAll<HTMLElement>(`[${name}]`)]);
  return [...new Set(found)].filter((element) => element.matches(selector));
}

/** Whether `root`, something in it or something in its shadow root matches `selector`. */
export function has(root: Element, selector: string): boolean {
  return (
    root.matches(selector) || [root, root.shadowRoot].some((it) => it?.querySelector(selector))
  );
}

/**
 * Overrides styles until the returned function is called. An animation does that without changing
 * an attribute, which the element's owner might save, restore or overwrite.
 */
export function overrideStyles(element: Element, styles: Keyframe): () => void {
  const animation = element.animate([styles, styles], { fill: 'forwards' });
  return () => animation.cancel();
}

/** Listens to each of `types`, by default in the capture phase. Returns the function that stops. */
export function listen<Type extends keyof HTMLElementEventMap>(
  target: EventTarget,
  types: Type[],
  listener: (event: HTMLElementEventMap[Type]) => void,
  captures = true,
): () => void {
  types.forEach((type) => target.addEventListener(type, listener as EventListener, captures));
  return () =>
    types.forEach((type) => target.removeEventListener(type, listener as EventListener, captures));
}

/** Joins several cleanups into one, which runs them in order. */
export function combine(...cleanups: (() => void)[]): () => void {
  return () => cleanups.forEach((cleanup) => cleanup());
}
