import { join } from 'node:path';
import { ESLint } from 'eslint';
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
