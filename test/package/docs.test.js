import { existsSync, readdirSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { expect, it } from 'vitest';
import { exportedNames, findAll, listExports, read, root } from './pages.js';

it('shows each example as it is tested', () => {
  const examples = findAll(/<!-- (docs\/examples\S+) -->\n\n```\w+\n(.*?)```/gs);
  for (const [page, file, code] of examples) expect(code, `${file} in ${page}`).toBe(read(file));
  const linked = findAll(/\]\((examples\/[^)]+)\)/g).map(([, file]) => `docs/${file}`);
  const files = readdirSync(join(root, 'docs/examples'), { recursive: true })
    .filter((file) => extname(file))
    .map((file) => `docs/examples/${file}`);
  expect([...examples.map(([, file]) => file), ...linked]).toEqual(expect.arrayContaining(files));
});

it('has every export, types included, in the API reference', () => {
  const exports = exportedNames();
  expect(exports.length).toBeGreaterThan(40);
  const reference = read('docs/api.md');
  expect(
    exports.filter(
      (name) => !new RegExp(`\`[^\`\\n]*\\b${name}\\b|^### ${name}$`, 'm').test(reference),
    ),
  ).toEqual([]);
});

/** The text under each of the reference's headings. */
const sections = Object.fromEntries(
  read('docs/api.md')
    .split(/^###? /m)
    .map((text) => [text.split('\n')[0], text]),
);

it('gives every function and component a signature and an example in the reference', () => {
  const names = listExports().flatMap(({ name, isValue }) => (isValue ? name : []));
  expect(names.length).toBeGreaterThan(20);
  const isComplete = (name) =>
    new RegExp(`\n\n\`(<|new )?${name}\\b.*\`\`\`tsx?\n.*\\b${name}\\b`, 's').test(sections[name]);
  expect(names.filter((name) => !isComplete(name))).toEqual([]);
});

it('lists every option and member in the reference', () => {
  const headings = {
    ConfirmProviderProps: ['ConfirmProvider'],
    ConfirmOptions: ['useConfirm'],
    PromptOptions: ['useConfirm', 'usePrompt'],
    ChoiceOptions: ['useConfirm', 'useChoice'],
    CallOptions: ['Call options'],
    FrameOptions: ['Frame options'],
    Call: ['Call'],
    Dialog: ['Dialog'],
    UseDeferredResult: ['useDeferred'],
    DialogFrameProps: ['DialogFrame', 'Frame options'],
    DialogFormProps: ['DialogForm', 'Frame options'],
    StepFormProps: ['StepForm', 'DialogForm'],
    FieldProps: ['Field'],
    ButtonProps: ['Button'],
    ModalProps: ['Modal'],
    WizardProps: ['Wizard'],
    PersistOptions: ['Wizard'],
    Flow: ['Flow'],
    StepOptions: ['Flow'],
    LoadOptions: ['Flow'],
    CommitOptions: ['Flow'],
    Step: ['Step'],
    WizardFrameProps: ['The frame'],
    Views: ['Parts'],
    Deferred: ['createDeferred'],
    DeferredOptions: ['createDeferred'],
    DeferredMap: ['createDeferredMap'],
    DeferredQueue: ['createDeferredQueue'],
  };
  const types = listExports().filter(({ name, members }) => name in headings && members.length);
  expect(types).toHaveLength(Object.keys(headings).length);
  const missing = types.flatMap(({ name, members }) => {
    const text = headings[name].map((heading) => sections[heading]).join();
    return members
      .filter((it) => !new RegExp(`\`${it}[\`(]`).test(text))
      .map((it) => `${name}.${it}`);
  });
  expect(missing).toEqual([]);
});

it('begins each page with an example that a test runs', () => {
  const firstBlocks = findAll(/^(.*?)```[jt]sx?\n/gs);
  const untested = firstBlocks.filter(
    ([, before]) => !/<!-- docs\/examples\S+ -->\n\n$/.test(before),
  );
  // The reference's examples are only type-checked, and the migration begins with code that is wrong on purpose.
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
