import { expect } from 'vitest';
import { addToBody, modals } from './page';

export const CORNER = 'position: fixed; right: 10px; bottom: 10px; background: white';
export const COVER = 'position: fixed; inset: 0; z-index: 1000; background: #0008';
export const CENTRE = 'position: fixed; inset: 30% 25%; z-index: 1001; background: white';
export const BOTTOM_BAR = 'position: fixed; inset: auto 0 0; padding: 20px; background: white';
export const TOAST = `<div role="status" style="${CORNER}">Archived <button>Undo</button></div>`;

/** A banner as a consent script adds it. It has no name that says what it is. */
export const addBanner = (style = '') =>
  addToBody(`<div role="dialog" style="${BOTTOM_BAR}; ${style}">We measure visits.
    <button>Accept all</button></div>`);

export const leavesTopLayer = () => expect.poll(() => modals()).toEqual([]);
export const isRemoved = () => expect.poll(() => document.querySelector('dialog')).toBeNull();
