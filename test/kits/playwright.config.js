import apps from '../apps/playwright.config.js';
import { VITE } from '../support/served.js';
import { freePort } from '../support/servers.js';

// Each worker reads this file again, and has to find the same server.
const port = (process.env.KITS_PORT ??= String(await freePort()));
const url = `http://127.0.0.1:${port}`;

export default {
  ...apps,
  workers: 2,
  fullyParallel: true,
  timeout: 45_000,
  use: { ...apps.use, baseURL: url },
  projects: [
    // A popup that opens on the press is under the pointer by the time a person lets go.
    { name: 'held', use: { holdMs: 120 } },
    // A finger presses and lets go at once, and does not hover.
    { name: 'touch', use: { hasTouch: true }, grepInvert: /by keyboard$|tooltip/ },
  ],
  webServer: { command: `node "${VITE}" preview --host 127.0.0.1 --port ${port}`, url },
};
