import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const CSS = "import 'react-deferred-ui/styles.css';";

const KITS = ['@mui/material', '@mantine/core'];

/** The source of an app that uses these exports. */
export const from = (names, entry = '') => `export ${names} from 'react-deferred-ui${entry}';`;

const HEADLESS_CONFIRM = from('{ ConfirmProvider, useConfirm }', '/headless');

/** What an app imports, and how many bytes that may cost. */
export const BUDGETS = [
  { name: 'useDeferred', source: from('{ useDeferred }'), budget: 1700 },
  {
    name: 'ConfirmProvider + useDialog',
    source: from('{ ConfirmProvider, useDialog }'),
    budget: 4900,
  },
  { name: 'headless: ConfirmProvider + useConfirm', source: HEADLESS_CONFIRM, budget: 5550 },
  {
    name: "the same + MUI's dialogComponents",
    source: HEADLESS_CONFIRM + from('{ dialogComponents }', '/mui'),
    budget: 12_500,
  },
  {
    name: "headless provider + MUI's components + DialogForm and Field from /forms",
    source:
      from('{ ConfirmProvider, useDialog }', '/headless') +
      from('{ components }', '/mui') +
      from('{ DialogForm, Field }', '/forms'),
    budget: 26_500,
  },
  {
    name: 'ConfirmProvider + useConfirm + styles.css',
    source: from('{ ConfirmProvider, useConfirm }') + CSS,
    budget: 24_600,
  },
  {
    name: 'Wizard + StepForm + Field + styles.css',
    source: from('{ Wizard, StepForm, Field }') + CSS,
    budget: 42_000,
  },
  { name: 'everything, with styles.css', source: from('*') + CSS, budget: 63_000 },
];

/** Bundles `source` for production without React. Scripts and styles are compressed apart. */
export async function bundle(
  source,
  resolveDir = fileURLToPath(new URL('.', import.meta.url)),
  kits = KITS,
) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: source, resolveDir },
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['react', 'react-dom', ...kits],
    define: { 'process.env.NODE_ENV': '"production"' },
    outdir: 'out',
    write: false,
    metafile: true,
    logLevel: 'error',
  });
  return {
    text: outputFiles.map(({ text }) => text).join('\n'),
    files: Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs)),
    bytes: outputFiles.reduce(
      (sum, { contents }) => sum + gzipSync(contents, { level: 9 }).length,
      0,
    ),
  };
}
