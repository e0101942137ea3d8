// Installs the packed package and the shadcn parts, and runs one suite on every look.
// Arguments go to Playwright, such as `--project mui`.
import { join } from 'node:path';
import { exec, installWith, pack, repository } from '../support/pack.js';
import { addShadcnParts } from './shadcn/add-parts.js';

const here = import.meta.dirname;
installWith(here, pack(join(here, '.generated')));
await addShadcnParts(here);
exec(repository, 'tsc', '-p', here);
exec(here, 'vite', 'build', '--logLevel', 'error');
exec(repository, 'playwright', 'test', '--config', here, ...process.argv.slice(2));
