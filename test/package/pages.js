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

/** The root entry's exports, types included. `members` are those that the package itself declares. */
export function listExports() {
  const entry = join(root, 'dist/esm/index.d.ts');
  const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const isOurs = ({ declarations }) =>
    declarations?.every((it) => it.getSourceFile().fileName.includes('/dist/esm/'));
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)))
    .map((alias) => {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      const members = checker.getDeclaredTypeOfSymbol(symbol).getProperties().filter(isOurs);
      return {
        name: alias.name,
        isValue: !!(symbol.flags & ts.SymbolFlags.Value),
        members: members.map(({ name }) => name),
      };
    });
}

export const exportedNames = () => listExports().map(({ name }) => name);
