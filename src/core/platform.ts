// What a browser has and React Native may lack. Nothing else outside src/ui looks for any of it.
import { usageError } from './usage.js';

interface Platform {
  crypto?: { getRandomValues?(words: Uint32Array): Uint32Array };
  sessionStorage?: object;
  location?: { href: string; assign(url: string): void };
  URL?: new (url: string, base: string) => { protocol: string };
  navigator?: { userAgent?: string };
  document?: { querySelectorAll(selector: string): Iterable<object> };
  Blob?: new () => object;
  FileList?: new () => object;
  DataTransfer?: new () => { files: object };
  File?: new (parts: [], name: string) => object;
  addEventListener?(type: string, listener: PageListener, captures: boolean): void;
  removeEventListener?(type: string, listener: PageListener, captures: boolean): void;
}

type PageListener = (event: PageEvent) => void;

/** The parts of a window's events that are used outside src/ui. */
export interface PageEvent {
  type: string;
  detail?: number;
  persisted?: boolean;
  target?: unknown;
  preventDefault(): void;
  stopPropagation(): void;
}

// eslint-disable-next-line no-restricted-globals -- the one place that asks what exists
const platform = globalThis as Platform;

/** 128 random bits. They set wizards apart, and need not be secret. */
export function randomWords(): Uint32Array {
  const words = new Uint32Array(4);
  // Unlike randomUUID, getRandomValues also exists on pages that are not served over HTTPS.
  return platform.crypto?.getRandomValues?.(words) ?? words.map(() => Math.random() * 2 ** 32);
}

/** `sessionStorage`, or why it cannot be had. */
export function defaultStorage(): object | 'absent' | 'forbidden' {
  try {
    const storage = platform.sessionStorage;
    // Where it is switched off, it is null, or even naming it throws.
    return storage === undefined ? 'absent' : (storage ?? 'forbidden');
  } catch {
    return 'forbidden';
  }
}

/** Whether this is a page, which says so before it goes away. */
export function isPage(): boolean {
  return 'onpagehide' in platform;
}

/** Listens to events of the window, where there is one. Returns the function that stops. */
export function listenToPage(types: string[], listener: PageListener): () => void {
  types.forEach((type) => platform.addEventListener?.(type, listener, true));
  return () => types.forEach((type) => platform.removeEventListener?.(type, listener, true));
}

/** Calls `onHide` when the page is left, closed or hidden, until the returned function is called. */
export function watchPageHide(onHide: () => void): () => void {
  // A phone may end a page in the background without a pagehide event.
  return listenToPage(['pagehide', 'visibilitychange'], onHide);
}

/** The page's address in a real browser. It is `undefined` in jsdom and on a phone. */
export function browserAddress(): string | undefined {
  const isBrowser = /^Mozilla(?!.*(jsdom|HappyDOM))/.test(platform.navigator?.userAgent ?? '');
  return isBrowser ? platform.location?.href : undefined;
}

/** Whether `url`, which may be relative, leads to an http or https page. */
export function isWebAddress(url: unknown): boolean {
  if (typeof url !== 'string' || !url.trim() || !platform.URL) return false;
  try {
    return /^https?:$/.test(new platform.URL(url, 'https://relative.invalid').protocol);
  } catch {
    return false;
  }
}

/** Navigates to `url`. */
export function leavePage(url: string): void {
  if (!platform.location)
    throw usageError('there is no page to leave. Give flow.redirect() a function.');
  platform.location.assign(url);
}

/** The page's text fields and checkboxes, or `undefined` where there is no DOM. */
export function fieldsInPage(): object[] | undefined {
  const fields = platform.document?.querySelectorAll(
    'input,textarea,[role=checkbox],[role=switch]',
  );
  return fields && [...fields];
}

/** What tells one file, or blob, from another without reading it. */
export interface FileLike {
  size: number;
  type: string;
  name?: string;
  lastModified?: number;
}

/** Whether `value` is a file or a blob. */
export function isFile(value: unknown): value is FileLike {
  return !!platform.Blob && value instanceof platform.Blob;
}

/** Whether `value` is what a form gives for a file field that has no file: a new one each time. */
export function isBlankFile(value: unknown): boolean {
  return isFile(value) && value.name === '' && !value.size;
}

/** Whether `value` is the `files` of a file field, as react-hook-form gives it. */
export function isFileList(value: unknown): value is ArrayLike<FileLike> {
  return !!platform.FileList && value instanceof platform.FileList;
}

/** Makes the `files` of a file field that has no file. */
export function createEmptyFileList(): object {
  return platform.DataTransfer ? new platform.DataTransfer().files : [];
}

/** Calls `onChange` when the user turns to this window (`true`) or away from it. */
export function watchAttention(onChange: (hasAttention: boolean) => void): () => void {
  return listenToPage(['focus', 'blur'], ({ type, target }) => {
    // Elements' focus events pass the window too.
    if (!('nodeType' in Object(target))) onChange(type === 'focus');
  });
}

/** The facts by which files are compared. All blank files are alike. */
export function describeFile(file: FileLike): unknown[] {
  return isBlankFile(file) ? [] : [file.size, file.type, file.name, file.lastModified];
}

/** Makes a blank file again. */
export function createBlankFile(): object | undefined {
  return platform.File && new platform.File([], '');
}
