// Jest lends Node's globals, which would hide what a phone lacks.
import { AbortController, AbortSignal } from 'abort-controller';

Object.assign(globalThis, { AbortController, AbortSignal });
for (const name of ['crypto', 'sessionStorage', 'document']) delete globalThis[name];
