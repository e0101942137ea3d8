import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

/** A loopback port that nothing listens on. */
export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((done) => server.close(done));
  return port;
}

/** Starts a program, waits until `url` answers, and returns the function that stops it. */
export async function startServer(url, command, args, options) {
  const child = spawn(command, args, { stdio: ['ignore', 'ignore', 'inherit'], ...options });
  const stop = () => void child.kill();
  child.unref();
  process.once('exit', stop);
  for (let attempt = 0; attempt < 300 && child.exitCode === null; attempt++) {
    if (await fetch(url).catch(() => null)) return stop;
    await sleep(100);
  }
  stop();
  throw new Error(`${command} did not come up at ${url}.`);
}
