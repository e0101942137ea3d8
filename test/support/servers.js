import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

/** How long a program has to exit before it is killed. */
const GRACE_MS = 2000;

/** A loopback port that nothing listens on. */
export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((done) => server.close(done));
  return port;
}

/**
 * Starts a program, waits until `url` answers, and returns the function that stops it. Await that
 * function: Vite refuses to start while another of its servers for the project is still alive.
 */
export async function startServer(url, command, args, options) {
  const child = spawn(command, args, { stdio: ['ignore', 'ignore', 'inherit'], ...options });
  let ending;
  const ended = once(child, 'exit').then(
    ([code, signal]) => (ending = `It exited with ${signal ?? code}.`),
    (error) => (ending = error.message),
  );
  child.unref();
  const killOnExit = () => child.kill();
  process.once('exit', killOnExit);

  async function stop() {
    const force = setTimeout(() => child.kill('SIGKILL'), GRACE_MS);
    child.ref();
    child.kill();
    await ended;
    clearTimeout(force);
    process.off('exit', killOnExit);
  }

  for (let attempt = 0; attempt < 300 && !ending; attempt++) {
    if (await fetch(url).catch(() => null)) return stop;
    await sleep(100);
  }
  const cause = ending ?? 'It never answered.';
  await stop();
  throw new Error(`${command} did not come up at ${url}. ${cause}`);
}
