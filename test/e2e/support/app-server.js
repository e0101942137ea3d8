import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { text } from 'node:stream/consumers';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

/** Starts a server on a free loopback port. */
export async function listen(handle) {
  const server = createServer(handle).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    stop: () => (server.closeAllConnections(), server.close()),
  };
}

/**
 * Serves the build of the folder `app`, and `/api/name` from `handleApi(name, body, request)`. That returns
 * `{ status, body }`, nothing to lose the reply, or a function that writes the response itself.
 */
export function serveBuild(app, handleApi) {
  return listen(async (request, response) => {
    const { pathname } = new URL(request.url, 'http://127.0.0.1');
    if (pathname.startsWith('/api/')) {
      const reply = await handleApi(pathname.slice('/api/'.length), await text(request), request);
      if (typeof reply === 'function') return reply(response);
      // The browser would repeat the request by itself if the connection broke before any byte.
      if (!reply)
        return response
          .writeHead(200, { 'Content-Length': 100 })
          .write(' ', () => response.destroy());
      return response.writeHead(reply.status ?? 200).end(JSON.stringify(reply.body ?? null));
    }
    const file = join(app, 'dist', pathname === '/' ? 'index.html' : pathname);
    const content = await readFile(file).catch(() => undefined);
    response
      .writeHead(content ? 200 : 404, { 'Content-Type': TYPES[extname(file)] ?? 'text/plain' })
      .end(content);
  });
}
