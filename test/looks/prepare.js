import { join } from 'node:path';
import { installWith, pack } from '../support/pack.js';
import { addShadcnParts } from './shadcn/add-parts.js';

/** Installs the UI kits, the packed package and the shadcn parts into this folder. */
export async function prepareApp() {
  const here = import.meta.dirname;
  installWith(here, pack(join(here, '.generated')));
  await addShadcnParts(here);
}
