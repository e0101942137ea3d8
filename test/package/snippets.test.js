import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { exportedNames, findAll } from './pages.js';

const folder = join(import.meta.dirname, '.generated/snippets');
const AMBIENT = join(import.meta.dirname, 'snippet-names.d.ts');

/** A snippet may leave out its imports from React and from us, which are added here. */
function withImports(code, ours) {
  const isNeeded = (name) =>
    new RegExp(`\\b${name}\\b`).test(code) &&
    !new RegExp(`(import [^;]*|function |const |type |interface )\\b${name}\\b`).test(code);
  const from = (names, source) => `import { ${names.filter(isNeeded)} } from '${source}';`;
  const react = from(['useEffect', 'useState', 'ReactNode'], 'react');
  // Each hook's function goes by its usual name, and hides the window's of that name.
  const hooks = ['confirm', 'prompt', 'alert', 'open'].filter(isNeeded);
  const functions = `declare const { ${hooks} }: import('react-deferred-ui').Dialogs;`;
  return `${from(ours, 'react-deferred-ui')}${react}${functions}${code}`;
}

it('type-checks every snippet that is not a file in docs/examples', () => {
  const snippets = findAll(/(?<!<!-- docs\/examples\S+ -->\n\n)```(?:[jt]sx?)\n(.*?)```/gs);
  const ours = exportedNames();
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const files = snippets.map(([page, code], index) => {
    const file = join(folder, `${basename(page, '.md')}-${index}.tsx`);
    writeFileSync(file, withImports(code, ours));
    return file;
  });

  const program = ts.createProgram([...files, AMBIENT], {
    strict: true,
    skipLibCheck: true,
    types: [],
    jsx: ts.JsxEmit.ReactJSX,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    target: ts.ScriptTarget.ES2022,
  });
  const problems = ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const line = file?.getLineAndCharacterOfPosition(start).line;
    return `${basename(file?.fileName ?? '')}:${line + 1} ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
  });
  expect(files.length).toBeGreaterThan(30);
  expect(problems).toEqual([]);
  // A name of type `any` would let anything through.
  expect(readFileSync(AMBIENT, 'utf8')).not.toMatch(/\bany\b/);
});
