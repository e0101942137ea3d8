// Installs the packed package into each app, and tests it there. Arguments choose apps by name.
import { ok } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transformSync } from 'esbuild';
import { chosenFrom } from '../support/arguments.js';
import { npm } from '../support/npm.js';
import { browse, copyExamples, exec, installWith, pack, repository } from '../support/pack.js';

const here = import.meta.dirname;
const generated = join(here, '.generated');
process.env.NEXT_TELEMETRY_DISABLED = '1';

function install(name) {
  const app = join(here, name);
  rmSync(join(app, '.generated'), { recursive: true, force: true });
  installWith(app, tarball);
  if (existsSync(join(repository, 'docs/examples', name)))
    copyExamples(name, join(app, 'examples'));
  return app;
}

const APPS = {
  next() {
    const app = install('next');
    // As JSX, because TypeScript is not installed in this app.
    const saved = readFileSync(join(repository, 'docs/examples/saved-wizard.tsx'), 'utf8');
    const { code } = transformSync(saved, { loader: 'tsx', jsx: 'preserve' });
    writeFileSync(join(app, 'examples/saved-wizard.jsx'), code);
    exec(app, 'next', 'build');
    browse('next');
  },
  react18() {
    const app = install('react18');
    exec(app, 'tsc');
    // From a copy, the tests resolve React and the package to this app's.
    for (const path of [
      'test/unit',
      'test/support/console.ts',
      'test/support/idempotent-server.js',
      'docs/examples/core',
    ]) {
      cpSync(join(repository, path), join(app, '.generated', path), { recursive: true });
    }
    exec(repository, 'vitest', 'run', '--root', app);
    const looks = join(app, '.generated/looks');
    for (const path of [
      'index.html',
      'src/main.jsx',
      'src/page.jsx',
      'src/frames.jsx',
      'src/looks/mui.jsx',
      'src/looks/mantine.jsx',
    ])
      cpSync(join(here, '../e2e/looks', path), join(looks, path));
    // React's development build, so that StrictMode runs effects twice and warnings show.
    const define = `{ 'process.env.NODE_ENV': '"development"' }`;
    writeFileSync(join(looks, 'vite.config.js'), `export default { define: ${define} };\n`);
    exec(repository, 'vite', 'build', looks, '--logLevel', 'error');
    browse('oldest: *');
  },
  jest() {
    exec(
      install('jest'),
      'jest',
      '--config',
      'examples/jest.config.cjs',
      '--rootDir',
      join(here, 'jest'),
    );
  },
  native() {
    const app = install('native');
    ok(!existsSync(join(app, 'node_modules/react-dom')), 'React DOM was installed with us.');
    exec(repository, 'tsc', '-p', app);
    exec(app, 'jest');
    mkdirSync(join(app, '.generated'));
    for (const platform of ['ios', 'android']) {
      const out = `.generated/${platform}.js`;
      exec(app, 'metro', 'build', 'index.js', '--platform', platform, '--out', out);
      const bundle = readFileSync(join(app, out), 'utf8');
      ok(bundle.includes('react-deferred-ui: ') && !bundle.includes('rdu-'), `${out} is wrong.`);
    }
  },
  // The README's line for pnpm, which runs a git dependency's build only if it is told to.
  pnpm() {
    const app = join(generated, 'pnpm');
    mkdirSync(app);
    writeFileSync(join(app, 'package.json'), '{ "private": true }\n');
    const commit = execFileSync('git', ['rev-parse', 'HEAD'], {
      cwd: repository,
      encoding: 'utf8',
    });
    const url = `git+${pathToFileURL(repository)}#${commit.trim()}`;
    const add = ['add', `--allow-build=react-deferred-ui@${url}`, url];
    npm(app, 'exec', '--yes', '--', 'pnpm@10.34.10', ...add);
    ok(
      existsSync(join(app, 'node_modules/react-deferred-ui/dist/esm/index.js')),
      'It is not built.',
    );
  },
  // An empty app that installs the last commit, and runs the README's example.
  git() {
    const app = join(generated, 'git');
    for (const file of ['index.html', 'src/main.tsx', 'src/pages/readme.tsx']) {
      cpSync(join(here, '../e2e/app', file), join(app, file));
    }
    copyExamples('confirm.tsx', join(app, 'src/examples/confirm.tsx'));
    writeFileSync(join(app, 'package.json'), '{ "private": true, "type": "module" }\n');
    npm(app, 'install', 'react@19', 'react-dom@19', `git+${pathToFileURL(repository)}`);
    exec(repository, 'vite', 'build', app, '--logLevel', 'error');
    browse('git');
  },
};

const chosen = chosenFrom(APPS);
const tarball = pack(generated);
for (const name of chosen) APPS[name]();
