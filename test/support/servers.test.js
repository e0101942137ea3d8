import { expect, test } from 'vitest';
import { freePort, startServer } from './servers.js';

/** Starts a server that answers with its process id, and runs `onTerm` when asked to stop. */
async function start(onTerm) {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const script = `
    process.on('SIGTERM', () => { ${onTerm} });
    http.createServer((_, reply) => reply.end(String(process.pid))).listen(${port}, '127.0.0.1');`;
  const stop = await startServer(url, process.execPath, ['-e', script]);
  return { stop, pid: Number(await (await fetch(url)).text()) };
}

test.each([
  ['is slow to exit', 'setTimeout(process.exit, 300)'],
  ['ignores the request', ''],
])('a server that %s is gone once it is stopped', { timeout: 30_000 }, async (_, onTerm) => {
  const { stop, pid } = await start(onTerm);
  await stop();
  expect(() => process.kill(pid, 0)).toThrow('ESRCH');
});

test.each([
  ['exits', process.execPath, ['-e', 'process.exit(3)'], 'exited with 3'],
  ['is killed', process.execPath, ['-e', 'process.kill(process.pid)'], 'SIGTERM'],
  ['does not exist', 'no-such-program', [], 'ENOENT'],
])('a program that %s is reported with the cause', async (_, command, args, cause) => {
  const url = `http://127.0.0.1:${await freePort()}`;
  await expect(startServer(url, command, args)).rejects.toThrow(cause);
});
