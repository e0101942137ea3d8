// Installs the packed package here, and then builds and tests each suite. Arguments choose suites by name.
import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { chosenFrom } from '../support/arguments.js';
import { browse, copyExamples, exec, installWith, pack, repository } from '../support/pack.js';
import { buildDemos } from './looks/build-demos.js';
import { addShadcnParts } from './looks/shadcn/add-parts.js';

const here = import.meta.dirname;
const build = (...suite) => exec(here, 'vite', 'build', ...suite, '--logLevel', 'error');

const SUITES = {
  app() {
    const app = join(here, 'app');
    copyExamples('.', join(app, 'src/examples'));
    exec(repository, 'tsc', '-p', app);
    exec(here, 'eslint', '--config', 'app/eslint.typed.js', 'app/src/typed-consumer.tsx');
    exec(repository, 'vitest', 'run', '--root', app);
    build('app');
    browse('app');
  },
  async looks() {
    async function buildLooks(flavour, name = flavour) {
      await addShadcnParts(here, flavour);
      // Apps have a copy of the shadcn file, which a new version of the package does not replace.
      if (name === 'released')
        cpSync(
          join(here, 'looks/shadcn/released-dialog-parts.tsx'),
          join(here, 'looks/src/components/dialog-parts.tsx'),
        );
      exec(repository, 'tsc', '-p', here);
      build('looks', '--outDir', `.generated/${name}/dist`);
    }
    await buildLooks('radix', 'released');
    await buildLooks('radix');
    await buildLooks('base-ui');
    buildDemos();
    browse('looks: *');
  },
  kits() {
    build('kits');
    browse('kits: *');
  },
  'screen-reader'() {
    build('screen-reader');
    execFileSync(join(here, 'screen-reader/run.sh'), { stdio: 'inherit' });
  },
};

const chosen = chosenFrom(SUITES);
installWith(here, pack(join(here, '.generated')));
for (const name of chosen) await SUITES[name]();
