import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const CSS = "import 'react-deferred-ui/styles.css';";

const KITS = ['@mui/material', '@mantine/core'];

/** The source of an app that uses these exports. */
export const from = (names, entry = '') => `export ${names} from 'react-deferred-ui${entry}';`;

/** What an app imports, and how many bytes that may cost. */
export const BUDGETS = [
  { name: 'useDeferred', source: from('{ useDeferred }'), budget: 1650 },
  {
    name: 'ConfirmProvider + useDialog',
    source: from('{ ConfirmProvider, useDialog }'),
    budget: 4200,
  },
  {
    name: 'headless: ConfirmProvider + useConfirm',
    source: from('{ ConfirmProvider, useConfirm }', '/headless'),
    budget: 4900,
  },
  {
    name: 'headless: ConfirmProvider + useConfirm + the MUI adapter',
    source: from('{ ConfirmProvider, useConfirm }', '/headless') + from('{ components }', '/mui'),
    budget: 12700,
  },
  {
    name: 'ConfirmProvider + useConfirm + styles.css',
    source: from('{ ConfirmProvider, useConfirm }') + CSS,
    budget: 23100,
  },
  { name: 'everything, with styles.css', source: from('*') + CSS, budget: 51800 },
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
