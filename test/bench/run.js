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

const PRIMITIVE_IMPORTS = {
  'Headless UI':
    "export { Dialog, DialogPanel, DialogTitle, Description } from '@headlessui/react'",
  Radix: "export * from '@radix-ui/react-dialog'",
  'Base UI': "export { Dialog } from '@base-ui/react/dialog'",
  'React Aria': "export { Dialog, Heading, Modal } from 'react-aria-components'",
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
  for (const [name, source] of Object.entries({ ...RIVAL_IMPORTS, ...PRIMITIVE_IMPORTS })) {
    const { bytes } = await bundle(source, fileURLToPath(new URL('.', import.meta.url)), []);
    rows.push([name, number(bytes)]);
  }
  printTable(['Import', 'Bytes'], rows);
}

function printTargets(targets) {
  printTable(
    ['Measure', 'Result', 'Target'],
    targets.map(([name, value, limit]) => [
      name,
      number(value, 2),
      limit ? `at most ${limit}${value > limit ? ': MISSED' : ''}` : '',
    ]),
  );
}

const ratio = (name, over, under, unit, limit) => [
  `${name} (${number(median(over), 1)} and ${number(median(under), 1)} ${unit})`,
  pairedRatio(over, under),
  limit,
];

async function cycle(run) {
  const [times, renders] = [await run('cycle'), await run('renders')];
  printTable(
    ['Package', 'One cycle (µs)', 'Renders among 1,000 callers'],
    Object.keys(times).map((name) => [
      name,
      number(median(times[name]), 1),
      number(median(renders[name])),
    ]),
  );
  const [fastest] = Object.keys(times)
    .filter((name) => name in RIVAL_IMPORTS)
    .map((name) => times[name])
    .sort((a, b) => pairedRatio(times[OURS], b) - pairedRatio(times[OURS], a));
  printTargets([ratio('A cycle, over the fastest rival’s', times[OURS], fastest, 'µs', 1.2)]);
}

async function speed(run) {
  const [paint, busy, keys] = [await run('paint'), await run('busyPage'), await run('keystroke')];
  const until = (moment) => [paint.stock, paint.bare].map((all) => all.map((one) => one[moment]));
  printTargets([
    ratio('Click to painted confirm, over a bare showModal()', ...until('painted'), 'ms', 1.25),
    ratio('Click to idle page, over the same', ...until('idle'), 'ms', 1.3),
    [
      'Added to a frame that changes 1,000 nodes, in ms',
      median(busy.stock.map((ms, round) => ms - busy.bare[round])),
      1,
    ],
    ...Object.entries(keys).map(([rows, samples]) => [
      `A keystroke with ${number(Number(rows))} rows saved, in ms`,
      median(samples),
      1,
    ]),
    ['Back on step 100, in ms', median(await run('back')), 16.7],
    ['Heap growth after 10,000 cycles and 1,000 Backs, in MB', (await run('memory')) / 1e6, 1],
  ]);
}

/** Garbage collection makes even native promises grow faster than tenfold, so they are the limit. */
async function growth(run) {
  const rows = [];
  let control;
  for (const [name, count] of await run('growthPlan')) {
    const { small, large } = await run('growth', name);
    const factor = pairedRatio(large, small);
    control ??= factor;
    const verdict = number(factor, 1) + (factor > control ? ': MISSED' : '');
    rows.push([name, number(count), number(median(small), 1), number(median(large), 1), verdict]);
  }
  printTable(['Path', 'Count', 'ms', 'Ten times as many, ms', 'Ratio'], rows);
}

async function forms(run) {
  const samples = await run('forms');
  const rows = Object.keys(samples.small[0]).map((name) => {
    const [small, large] = [samples.small, samples.large].map((all) => all.map((it) => it[name]));
    const factor = pairedRatio(large, small);
    const verdict = number(factor, 1) + (factor > 25 ? ': MISSED' : '');
    return [name, number(median(small), 2), number(median(large), 2), verdict];
  });
  printTable(['Form', '50 fields, ms', '500 fields, ms', 'Ratio'], rows);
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

const PARTS = { size, cycle, speed, growth, forms, behaviour };
const chosen = chosenFrom(PARTS);

const browser = await startBrowser();
try {
  console.log(`Chromium ${browser.version}, ${cpus().length} × ${cpus()[0].model}`);
  for (const name of chosen) await PARTS[name](browser.run);
} finally {
  await browser.close();
}
