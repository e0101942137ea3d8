export { dialogComponents } from './dialog-parts.js';
export { components } from './form-parts.js';
