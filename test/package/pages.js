import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

export const root = join(import.meta.dirname, '../..');
export const read = (file) => readFileSync(join(root, file), 'utf8');
const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs')).map((file) => `docs/${file}`),
].filter((file) => file.endsWith('.md'));

/** Each match in the README and the docs, as its page and then its groups. */
export const findAll = (pattern) =>
  pages.flatMap((page) =>
    [...read(page).matchAll(pattern)].map((match) => [page, ...match.slice(1)]),
  );

/** The names of the root entry's exports, types included. */
export function exportedNames() {
  const entry = join(root, 'dist/esm/index.d.ts');
  const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const exports = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(entry)),
  );
  return exports.map(({ name }) => name);
}
