import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

const CSS = "import 'react-deferred-ui/styles.css';";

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
    name: 'ConfirmProvider + useConfirm + styles.css',
    source: from('{ ConfirmProvider, useConfirm }') + CSS,
    budget: 21000,
  },
  { name: 'everything, with styles.css', source: from('*') + CSS, budget: 36000 },
];

/** Bundles `source` for production without React. Scripts and styles are compressed apart. */
export async function bundle(source, resolveDir = fileURLToPath(new URL('.', import.meta.url))) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: source, resolveDir },
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['react', 'react-dom'],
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
