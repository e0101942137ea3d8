import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright';
import { npm } from '../npm.js';

const CHROMIUM_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const CHROMIUM_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** The program that `variable` names, or else the first of `names` on the PATH. */
export function findProgram(variable, names) {
  const named = process.env[variable];
  if (named && !existsSync(named))
    throw new Error(`${variable} is ${named}, which does not exist.`);
  const folders = (process.env.PATH ?? '').split(delimiter);
  const candidates = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return named || candidates.find((path) => existsSync(path));
}

/** Playwright's launch options for a Chromium, which is installed first if the machine has none. */
export async function chromiumOptions() {
  const found =
    findProgram('CHROME_PATH', CHROMIUM_NAMES) ??
    [...CHROMIUM_PLACES, chromium.executablePath()].find((path) => existsSync(path));
  return {
    ...(found ? { executablePath: found } : await installChromium()),
    args: ['--disable-background-networking', '--disable-component-update'],
    // Scroll locks shift the page only where scrollbars take up room.
    ignoreDefaultArgs: ['--hide-scrollbars'],
  };
}

async function installChromium() {
  const folder = fileURLToPath(new URL('./chromium', import.meta.url));
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    npm(process.cwd(), 'exec', 'playwright', 'install', 'chromium');
    return { executablePath: chromium.executablePath() };
  }
  if (!existsSync(join(folder, 'node_modules/@sparticuz/chromium'))) {
    console.error(
      'No Chrome or Chromium found: installing one from npm into test/support/browsers/chromium.',
    );
    npm(folder, 'ci');
  }
  const { unpack } = await import(new URL('./chromium/unpack.js', import.meta.url).href);
  return unpack();
}

/** Playwright's launch options for the machine's own Firefox. */
export function firefoxOptions() {
  const executablePath = findProgram('FIREFOX_PATH', ['firefox-esr', 'firefox']);
  if (!executablePath) throw new Error('No Firefox found. Install one, or set FIREFOX_PATH.');
  return { channel: 'moz-firefox', executablePath };
}
