import { cpSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { npm } from './npm.js';

export const repository = join(import.meta.dirname, '../..');

/** Runs a program that is installed for `cwd`. */
export const exec = (cwd, ...command) => npm(cwd, 'exec', '--no', '--', ...command);

/** Packs the package into `folder`, which is emptied first, and returns the tarball's path. */
export function pack(folder) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  npm(repository, 'pack', '--loglevel', 'error', '--pack-destination', folder);
  return join(folder, readdirSync(folder)[0]);
}

/** Installs a sub-package's own dependencies, and the tarball beside them. */
export function installWith(folder, tarball) {
  npm(folder, 'ci');
  npm(folder, 'install', '--no-save', tarball);
}

/** Runs the Playwright projects whose names match `pattern`. */
export const browse = (pattern) =>
  exec(repository, 'playwright', 'test', '--config', 'test/e2e', '--project', pattern);

/** Copies a part of the manual's code into an app, where it finds that app's packages. */
export function copyExamples(part, target) {
  rmSync(target, { recursive: true, force: true });
  cpSync(join(repository, 'docs/examples', part), target, { recursive: true });
}
