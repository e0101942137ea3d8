import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { chromium } from 'playwright';
import { chromiumOptions } from '../support/browsers/launch.js';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const ORIGIN = 'http://127.0.0.1/';
const BLANK = { contentType: 'text/html', body: '<!doctype html>' };

/** Starts Chromium, and returns `run(name, argument)`, which calls a measurement in a fresh page. */
export async function startBrowser() {
  const { outputFiles } = await build({
    entryPoints: [path('page/index.js')],
    absWorkingDir: path('.'),
    bundle: true,
    minify: true,
    jsx: 'automatic',
    globalName: 'bench',
    define: { 'process.env.NODE_ENV': '"production"' },
    // An alias is resolved from the working directory, so everyone shares this folder's React.
    alias: {
      react: 'react',
      'react-dom': 'react-dom',
      'react-deferred-ui/styles.css': path('../../dist/styles.css'),
      'react-deferred-ui': path('../../dist/esm/index.js'),
    },
    outdir: 'out',
    write: false,
  });
  const [script, style] = outputFiles;
  const browser = await chromium.launch(await chromiumOptions());

  async function run(name, argument) {
    const page = await browser.newPage();
    const session = await page.context().newCDPSession(page);
    await page.exposeFunction('heapAfterGc', async () => {
      // The browser holds on to removed elements until it has drawn and collected once more.
      await session.send('HeapProfiler.collectGarbage');
      await page.waitForTimeout(1500);
      await session.send('HeapProfiler.collectGarbage');
      return (await session.send('Runtime.getHeapUsage')).usedSize;
    });
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    await page.exposeFunction('taskTime', async () => {
      const { metrics } = await session.send('Performance.getMetrics');
      return metrics.find((metric) => metric.name === 'TaskDuration').value * 1000;
    });
    // A blank page has no storage. Nothing listens here: the request is answered in the browser.
    await page.route(ORIGIN, (route) => route.fulfill(BLANK));
    await page.goto(ORIGIN);
    await page.addStyleTag({ content: style.text });
    await page.addScriptTag({ content: script.text });
    const result = await page.evaluate(
      ([key, value]) => window.bench[key](value),
      [name, argument],
    );
    await page.close();
    return result;
  }
  return { run, version: browser.version(), close: () => browser.close() };
}
