import { join } from 'node:path';
import { serveBuild } from '../../support/app-server.js';
import * as served from '../../support/served.js';

export const { button, expect, strictTest } = served;
export const APP = join(import.meta.dirname, '..');
export const serveApp = (handleApi) => serveBuild(APP, handleApi);
export const testWithVite = (command) => served.testWithVite(APP, command);
