import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { root } from './pages.js';

const ENTRIES = ['index', 'headless', 'testing/index'].map((name) =>
  join(root, `dist/esm/${name}.d.ts`),
);

// An app with `declaration: true` fails to compile if it returns a value whose type it cannot import.
it('exports every type that a public signature mentions', () => {
  const program = ts.createProgram(ENTRIES, { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const resolve = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const exportsOf = (file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(file)).map(resolve);
  const exported = new Set(ENTRIES.flatMap((entry) => exportsOf(program.getSourceFile(entry))));
  const reached = new Set(exported);
  const missing = [];

  function visit(node) {
    const name = node.typeName ?? (ts.isExpressionWithTypeArguments(node) && node.expression);
    const symbol = name && resolve(checker.getSymbolAtLocation(name));
    const file = symbol?.declarations?.[0].getSourceFile();
    if (file?.fileName.includes('/dist/esm/') && !reached.has(symbol)) {
      reached.add(symbol);
      // TypeScript writes out a type that its own module does not export.
      if (exportsOf(file).includes(symbol)) missing.push(symbol.name);
    }
    ts.forEachChild(node, visit);
  }
  for (const symbol of reached) symbol.declarations?.forEach(visit);

  expect(reached.size).toBeGreaterThan(80);
  expect(missing).toEqual([]);
});
