import { playwright } from '@vitest/browser-playwright';
import { playwrightInput } from '../../../browser/support/playwright-input.js';
import { browserProject } from '../../../browser/support/project.js';
import { firefoxOptions } from '../launch.js';

const provider = playwright({ launchOptions: firefoxOptions() });

export default browserProject('firefox', 'firefox', provider, playwrightInput);
