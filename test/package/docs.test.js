import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';

const root = join(import.meta.dirname, '../..');
const read = (file) => readFileSync(join(root, file), 'utf8');
const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs')).map((file) => `docs/${file}`),
].filter((file) => file.endsWith('.md'));
const findAll = (pattern) =>
  pages.flatMap((page) =>
    [...read(page).matchAll(pattern)].map((match) => [page, ...match.slice(1)]),
  );

it('shows each recipe as it is tested', () => {
  const recipes = findAll(/<!-- (test\/\S+) -->\n\n```\w+\n(.*?)```/gs);
  for (const [page, file, code] of recipes) expect(code, `${file} in ${page}`).toBe(read(file));
  const folder = 'test/apps/vite/src/recipes';
  const tested = readdirSync(join(root, folder)).map((file) => `${folder}/${file}`);
  expect(recipes.map(([, file]) => file)).toEqual(expect.arrayContaining(tested));
});

it('has every export, types included, in the API reference', () => {
  const entry = join(root, 'dist/esm/index.d.ts');
  const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const exports = checker.getExportsOfModule(
    checker.getSymbolAtLocation(program.getSourceFile(entry)),
  );
  expect(exports.length).toBeGreaterThan(40);
  const reference = read('docs/api.md');
  expect(
    exports.map(({ name }) => name).filter((name) => !new RegExp(`\`<?${name}\\b`).test(reference)),
  ).toEqual([]);
});

it('links only to files that exist', () => {
  const links = findAll(/\]\((?!http|#)([^)#]+)/g);
  expect(links.length).toBeGreaterThan(10);
  expect(links.filter(([page, link]) => !existsSync(join(root, dirname(page), link)))).toEqual([]);
});
