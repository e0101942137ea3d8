import { join } from 'node:path';
import { tryReadme } from '../e2e/support/readme.js';
import { testWithBuild } from '../e2e/support/served.js';

const test = testWithBuild(join(import.meta.dirname, '.generated/git'));

test('an install from a git URL shows a working confirm', tryReadme);
