import { execFileSync, spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'playwright/test';

const LOG = join(homedir(), `orca-${process.pid}.log`);
const readLog = () => (existsSync(LOG) ? readFileSync(LOG, 'utf8') : '');

/** Waits until Orca has logged nothing for a moment. It drops a key that comes while it is busy. */
async function idle() {
  for (let length = -1, rounds = 0; length !== readLog().length && rounds < 20; rounds++) {
    length = readLog().length;
    await sleep(700);
  }
}

/** Starts Orca with what it needs. Launch the browser afterwards, so that it finds the bus. */
export async function startOrca() {
  const programs = [];
  const start = (name, ...args) => programs.push(spawn(name, args, { stdio: 'ignore' }));
  start('openbox');
  start(
    '/usr/libexec/at-spi-bus-launcher',
    '--launch-immediately',
    '--a11y=1',
    '--screen-reader=1',
  );
  await sleep(2000);
  start('orca', '--replace', '--debug-file', LOG);
  await expect.poll(readLog, { timeout: 60_000 }).toContain('Screen reader on');

  let position = 0;
  /** What Orca has said since the last key, as one text. */
  function speech() {
    const lines = readLog()
      .slice(position)
      .matchAll(/SPEECH OUTPUT: '(.*?)' ?(?:voice=|\{|\[|None|$)/gm);
    return [...lines].map(([, words]) => words.trim()).join(' ');
  }

  return {
    idle,
    /** Sends a key through the X server. Orca does not hear the keys that Playwright sends. */
    async press(key) {
      await idle();
      position = readLog().length;
      execFileSync('xdotool', ['key', key]);
    },
    says: (pattern) => expect.poll(speech, { timeout: 20_000 }).toMatch(pattern),
    stop() {
      // Orca may ignore SIGTERM. The bus launcher needs SIGTERM to stop its own child.
      programs.pop().kill('SIGKILL');
      programs.forEach((program) => program.kill());
    },
  };
}
