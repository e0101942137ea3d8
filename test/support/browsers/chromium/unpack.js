import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import chromium from '@sparticuz/chromium';
// The package unpacks its libraries by itself only on AWS, and does not export this.
import { inflate } from './node_modules/@sparticuz/chromium/build/esm/lambdafs.js';

/** Unpacks the browser, with the fonts and libraries that a bare machine lacks. */
export async function unpack() {
  const archive = new URL('node_modules/@sparticuz/chromium/bin/al2023.tar.br', import.meta.url);
  const libraries = await inflate(fileURLToPath(archive));
  return {
    executablePath: await chromium.executablePath(),
    env: {
      ...process.env,
      LD_LIBRARY_PATH: join(libraries, 'lib'),
      FONTCONFIG_PATH: join(tmpdir(), 'fonts'),
    },
  };
}
