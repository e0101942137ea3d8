import { spawnSync } from 'node:child_process';

/** Runs npm in `cwd`, and throws if it fails. */
export function npm(cwd, ...args) {
  const { status, error } = spawnSync('npm', args, {
    cwd,
    stdio: ['ignore', process.stderr, process.stderr],
    // npm is a batch file there.
    shell: process.platform === 'win32',
  });
  if (status !== 0) throw new Error(`npm ${args.join(' ')} failed in ${cwd}`, { cause: error });
}
