import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { exportedNames, findAll, read, root } from './pages.js';

it('shows each recipe as it is tested', () => {
  const recipes = findAll(/<!-- (test\/\S+) -->\n\n```\w+\n(.*?)```/gs);
  for (const [page, file, code] of recipes) expect(code, `${file} in ${page}`).toBe(read(file));
  const folder = 'test/apps/vite/src/recipes';
  const tested = readdirSync(join(root, folder)).map((file) => `${folder}/${file}`);
  expect(recipes.map(([, file]) => file)).toEqual(expect.arrayContaining(tested));
});

it('has every export, types included, in the API reference', () => {
  const exports = exportedNames();
  expect(exports.length).toBeGreaterThan(40);
  const reference = read('docs/api.md');
  expect(exports.filter((name) => !new RegExp(`\`<?${name}\\b`).test(reference))).toEqual([]);
});

it('links only to files that exist', () => {
  const links = findAll(/\]\((?!http|#)([^)#]+)/g);
  expect(links.length).toBeGreaterThan(10);
  expect(links.filter(([page, link]) => !existsSync(join(root, dirname(page), link)))).toEqual([]);
});
