import { testWithVite, tryReadme } from './support.js';

const test = testWithVite('.generated/git', 'preview');

test('an install from a git URL shows a working confirm', tryReadme);
