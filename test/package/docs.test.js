import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { exportedNames, findAll, read, root } from './pages.js';

it('shows each recipe as it is tested', () => {
  const recipes = findAll(/<!-- (test\/\S+) -->\n\n```\w+\n(.*?)```/gs);
  for (const [page, file, code] of recipes) expect(code, `${file} in ${page}`).toBe(read(file));
  const tested = ['recipes', 'examples', 'tutorial']
    .map((name) => `test/e2e/app/src/${name}`)
    .flatMap((folder) => readdirSync(join(root, folder)).map((file) => `${folder}/${file}`));
  expect(recipes.map(([, file]) => file)).toEqual(expect.arrayContaining(tested));
});

it('has every export, types included, in the API reference', () => {
  const exports = exportedNames();
  expect(exports.length).toBeGreaterThan(40);
  const reference = read('docs/api.md');
  expect(exports.filter((name) => !new RegExp(`\`<?${name}\\b`).test(reference))).toEqual([]);
});

it('begins each page with an example that a test runs', () => {
  const firstBlocks = findAll(/^(.*?)```[jt]sx?\n/gs);
  const untested = firstBlocks.filter(([, before]) => !/<!-- test\/\S+ -->\n\n$/.test(before));
  // These two begin with a type, and with code that is wrong on purpose.
  expect(untested.map(([page]) => page)).toEqual(['docs/api.md', 'docs/migration.md']);
});

it('has every page in the README and in the Storybook', () => {
  const names = readdirSync(join(root, 'docs')).filter((file) => file.endsWith('.md'));
  const [readme, stories] = [read('README.md'), read('stories/manual.stories.tsx')];
  const isListed = (name) =>
    readme.includes(`(docs/${name})`) && stories.includes(`'${name.slice(0, -3)}'`);
  expect(names.filter((name) => !isListed(name))).toEqual([]);
});

it('links only to headings that exist', () => {
  const toId = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  const idsOf = (file) =>
    Array.from(read(file).matchAll(/^#+ (.*)/gm), ([, heading]) => toId(heading));
  const links = findAll(/\]\((?!http)([^)#]*)#([^)]+)\)/g);
  expect(
    links.filter(
      ([page, file, id]) => !idsOf(file ? join(dirname(page), file) : page).includes(id),
    ),
  ).toEqual([]);
});

it('links only to files that exist', () => {
  const links = findAll(/\]\((?!http|#)([^)#]+)/g);
  expect(links.length).toBeGreaterThan(10);
  expect(links.filter(([page, link]) => !existsSync(join(root, dirname(page), link)))).toEqual([]);
});
