import { webdriverio } from '@vitest/browser-webdriverio';
import { browserProject } from '../../../browser/support/project.js';
import { findProgram } from '../launch.js';
import { freePort, startServer } from '../../servers.js';
import { webdriverInput } from './webdriver-input.js';

const driver = findProgram('WEBKIT_DRIVER_PATH', ['WebKitWebDriver']);
if (!driver) throw new Error('No WebKitWebDriver found. Install it, or set WEBKIT_DRIVER_PATH.');

const port = await freePort();
await startServer(`http://127.0.0.1:${port}/status`, driver, [`--port=${port}`], {
  stdio: 'ignore',
});

const provider = webdriverio({
  hostname: '127.0.0.1',
  port,
  capabilities: { 'wdio:enforceWebDriverClassic': true },
});

export default browserProject(
  'webkit',
  'MiniBrowser',
  { ...provider, supportedBrowser: ['MiniBrowser'] },
  webdriverInput,
);
