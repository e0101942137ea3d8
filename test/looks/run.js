// Installs the packed package and the shadcn parts, and runs one suite on every look.
// Arguments go to Playwright, such as `--project mui`.
import { exec, repository } from '../support/pack.js';
import { buildDemos } from './build-demos.js';
import { prepareApp } from './prepare.js';

const here = import.meta.dirname;
await prepareApp();
buildDemos();
exec(repository, 'tsc', '-p', here);
exec(here, 'vite', 'build', '--logLevel', 'error');
exec(repository, 'playwright', 'test', '--config', here, ...process.argv.slice(2));
