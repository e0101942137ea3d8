// Runs the matrix against the packed package. Arguments go to Playwright, such as `-g Mantine`.
import { join } from 'node:path';
import { exec, installWith, pack, repository } from '../support/pack.js';

const here = import.meta.dirname;
installWith(here, pack(join(here, '.generated')));
exec(repository, 'vite', 'build', here, '--logLevel', 'error');
exec(repository, 'playwright', 'test', '--config', here, ...process.argv.slice(2));
