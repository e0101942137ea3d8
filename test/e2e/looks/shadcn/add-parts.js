import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';

/** What the CLI would fetch from shadcn's registry: colours, and stand-ins for its components. */
function replyTo(path, flavour) {
  const name = basename(path, '.json');
  if (path.includes('/colors/')) {
    const schemes = { light: {}, dark: {} };
    return {
      inlineColors: schemes,
      cssVars: schemes,
      inlineColorsTemplate: '',
      cssVarsTemplate: '',
    };
  }
  if (name === 'index' || name === 'registries') return [];
  const file = [flavour, 'both']
    .map((folder) => join(import.meta.dirname, '../../../support/shadcn', folder, `${name}.tsx`))
    .find(existsSync);
  if (!file) return undefined;
  const files = [
    { path: `ui/${name}.tsx`, type: 'registry:ui', content: readFileSync(file, 'utf8') },
  ];
  return { name, type: 'registry:ui', files };
}

/** Runs shadcn's own CLI in `app`, with the command that the manual gives. */
export async function addShadcnParts(app, flavour) {
  const server = createServer(({ url }, response) => {
    const reply = replyTo(url.split('?')[0], flavour);
    response
      .writeHead(reply ? 200 : 404, { 'Content-Type': 'application/json' })
      .end(JSON.stringify(reply ?? {}));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  rmSync(join(app, 'looks/src/components'), { recursive: true, force: true });
  const item = './node_modules/react-deferred-ui/dist/shadcn.json';
  const env = { ...process.env, REGISTRY_URL: `http://127.0.0.1:${server.address().port}/r` };
  try {
    await promisify(execFile)(join(app, 'node_modules/.bin/shadcn'), ['add', item, '--yes'], {
      cwd: app,
      env,
    });
  } finally {
    server.close();
  }
}
