import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ESLint } from 'eslint';
import ts from 'typescript';
import { expect, it } from 'vitest';

const eslint = new ESLint({ cwd: join(import.meta.dirname, '../..') });

async function brokenRules(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return [...new Set(messages.map(({ ruleId }) => ruleId.replace('@typescript-eslint/', '')))];
}

it.each([
  ['a DOM global', 'export const title = document.title;', 'no-undef'],
  ['a DOM type', 'export type Box = HTMLElement;', 'no-undef'],
  ['a way round', 'export const title = globalThis.document;', 'no-restricted-globals'],
  ['a host element', 'export const box = <div />;', 'no-restricted-syntax'],
  ['React DOM', "export * from 'react-dom';", 'no-restricted-imports'],
  ['an import from src/ui', "export * from '../ui/parts.js';", 'no-restricted-imports'],
])('refuses %s everywhere but in src/ui', async (_, code, rule) => {
  for (const folder of ['core', 'hooks', 'dialogs', 'wizard']) {
    expect(await brokenRules(`src/${folder}/sample.tsx`, code), folder).toEqual([rule]);
  }
  expect(await brokenRules('src/ui/sample.tsx', code)).toEqual([]);
});

it('refuses an import that points up', async () => {
  const code = "export * from '../wizard/types.js';";
  expect(await brokenRules('src/dialogs/sample.ts', code)).toEqual(['no-restricted-imports']);
});

it.each(['dialogs', 'ui/forms', 'ui/frame'])(
  'has no files in src/%s that import each other in a circle',
  (name) => {
    const folder = join(import.meta.dirname, '../../src', name);
    const files = readdirSync(folder, { recursive: true }).filter((file) => /\.tsx?$/.test(file));
    const imports = new Map(
      files.map((file) => {
        const { importedFiles } = ts.preProcessFile(readFileSync(join(folder, file), 'utf8'));
        const targets = importedFiles.map(({ fileName }) => join(dirname(file), fileName));
        return [file.replace(/\.tsx?$/, '.js'), targets];
      }),
    );
    expect(imports.size).toBeGreaterThan(5);
    // A file that imports none of the remaining files is in no circle.
    const findLeaf = () =>
      [...imports].find(([, targets]) => !targets.some((it) => imports.has(it)));
    for (let leaf = findLeaf(); leaf; leaf = findLeaf()) imports.delete(leaf[0]);
    expect([...imports.keys()]).toEqual([]);
  },
);
