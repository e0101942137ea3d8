import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { bundle, BUDGETS } from '../package/sizes.js';
import { chosenFrom } from '../support/arguments.js';
import { startBrowser } from './browser.js';
import { median, pairedRatio } from './statistics.js';

const OURS = 'react-deferred-ui';
const RIVAL_IMPORTS = {
  'react-call': "export { createCallable } from 'react-call'",
  'nice-modal-react': "export { Provider, create, show, useModal } from '@ebay/nice-modal-react'",
  'overlay-kit': "export { OverlayProvider, overlay } from 'overlay-kit'",
  'react-dialog-async':
    "export { DialogProvider, DialogOutlet, useDialog } from 'react-dialog-async'",
  '@omit/react-confirm-dialog':
    "export { ConfirmDialogProvider, useConfirm } from '@omit/react-confirm-dialog'",
  'material-ui-confirm, with MUI':
    "export { ConfirmProvider, useConfirm } from 'material-ui-confirm'",
};

const number = (value, digits = 0) =>
  value.toLocaleString('en', { minimumFractionDigits: digits, maximumFractionDigits: digits });

function printTable(head, rows) {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n${lines.join('\n')}`);
}

async function size() {
  const rows = [];
  for (const { name, source } of BUDGETS) rows.push([name, number((await bundle(source)).bytes)]);
  for (const [name, source] of Object.entries(RIVAL_IMPORTS)) {
    const { bytes } = await bundle(source, fileURLToPath(new URL('.', import.meta.url)));
    rows.push([name, number(bytes)]);
  }
  printTable(['Import', 'Bytes'], rows);
}

async function speed(run) {
  const [cycle, renders] = [await run('cycle'), await run('renders')];
  printTable(
    ['Package', 'One cycle (µs)', 'Renders among 1,000 callers'],
    Object.keys(cycle).map((name) => [
      name,
      number(median(cycle[name]), 1),
      number(median(renders[name])),
    ]),
  );

  const rivals = Object.keys(cycle).filter((name) => name in RIVAL_IMPORTS);
  const [fastest] = rivals
    .map((name) => cycle[name])
    .sort((a, b) => pairedRatio(cycle[OURS], b) - pairedRatio(cycle[OURS], a));
  const [queue, wizard, paint] = [await run('queue'), await run('wizard'), await run('paint')];
  const ratio = (name, large, small, unit, limit) => [
    `${name} (${number(median(large), 1)} and ${number(median(small), 1)} ${unit})`,
    pairedRatio(large, small),
    limit,
  ];
  const targets = [
    ratio('A cycle, over the fastest rival’s', cycle[OURS], fastest, 'µs', 1.25),
    ratio('Draining 10,000 queued calls, over 1,000', queue.large, queue.small, 'ms', 15),
    ratio('1,000 wizard steps, over 100', wizard.large, wizard.small, 'ms', 15),
    ratio('Click to painted confirm, over a bare showModal()', paint.stock, paint.bare, 'ms', 1.5),
    ['Back on step 100, in ms', median(wizard.back), 16.7],
    ['Heap growth after 10,000 cycles and 1,000 Backs, in MB', (await run('memory')) / 1e6, 1],
  ];
  printTable(
    ['Measure', 'Result', 'Target'],
    targets.map(([name, value, limit]) => [
      name,
      number(value, 2),
      `at most ${limit}${value > limit ? ': MISSED' : ''}`,
    ]),
  );
}

async function behaviour(run) {
  const [names, scenarios] = await run('behaviourPlan');
  const rows = [];
  for (const name of names) {
    const cells = [name];
    for (const scenario of scenarios) cells.push(await run('behaviour', [name, scenario]));
    rows.push(cells);
  }
  printTable(['Package', ...scenarios], rows);
}

const PARTS = { size, speed, behaviour };
const chosen = chosenFrom(PARTS);

const browser = await startBrowser();
try {
  console.log(`Chromium ${browser.version}, ${cpus().length} × ${cpus()[0].model}`);
  for (const name of chosen) await PARTS[name](browser.run);
} finally {
  await browser.close();
}
