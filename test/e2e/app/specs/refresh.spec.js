import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { APP, button, expect, testWithVite } from './support.js';

const test = testWithVite('dev');
const copy = join(APP, '.generated/refresh');

function edit(name) {
  const file = join(copy, name);
  writeFileSync(file, readFileSync(file, 'utf8').replace('before', 'after'));
}

test('Fast Refresh leaves dialogs open and answerable', async ({ page }) => {
  cpSync(join(APP, 'src/refresh'), copy, { recursive: true });
  await page.goto('/.generated/refresh/index.html');
  await button(page, 'Open').click();
  await page.getByLabel('Note').fill('typed');

  edit('question.tsx');
  await expect(page.getByText('Dialog after')).toBeVisible();
  edit('caller.tsx');
  await expect(page.getByText('Caller after')).toBeVisible();

  await expect(page.getByLabel('Note')).toHaveValue('typed');
  await button(page, 'Answer').click();
  await button(page, 'Finish').click();
  await expect(page.getByRole('status')).toHaveText('own,answered');
});
