import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { tryReadme } from '../../support/readme.js';
import { testStepId } from '../../support/step-id.js';
import { APP, button, expect, testWithVite } from './support.js';

const test = testWithVite('preview');

test("the README's example works as it is written", tryReadme);

for (const place of ['inside', 'outside']) {
  test(`the README's example works with a cookie banner and a toaster ${place} a fixed shell`, async ({
    page,
  }) => {
    await page.goto(`/?page=app-shell&toaster=${place}`);
    await button(page, 'Delete').click();
    await button(page, 'Confirm').focus();
    await page.evaluate(() => window.toast('Synced'));
    await expect(page.getByText('Synced')).toBeVisible();
    await expect(page.locator('dialog:modal')).toHaveCount(place === 'inside' ? 1 : 0);
    await page.evaluate(() => window.addCookieBanner());
    // A trial click checks that nothing covers the button.
    await button(page, 'Confirm').click({ trial: true });
    await page.keyboard.press('Enter');
    await expect(page.getByText('Deleted')).toBeVisible();
    await button(page, 'Accept all').click();
  });
}

for (const [how, leave] of [
  ['a link', (page) => page.getByRole('link', { name: 'Home' }).click()],
  ["the browser's Back", (page) => page.evaluate(() => history.back())],
]) {
  test(`unsaved changes are guarded against ${how}`, async ({ page }) => {
    await page.goto('/?page=router');
    await page.getByRole('link', { name: 'Edit' }).click();
    await page.getByLabel('Text').fill('unsaved');
    await leave(page);
    await button(page, 'Cancel').click();
    await expect(page.locator('dialog')).toHaveCount(0);
    await expect(page).toHaveURL('/edit');
    await expect(page.getByLabel('Text')).toHaveValue('unsaved');
    await leave(page);
    await button(page, 'Leave').click();
    await expect(page.getByRole('link', { name: 'Edit' })).toBeVisible();
  });
}

test('react-hook-form with Zod is a step that validates, goes back and resumes', async ({
  page,
}) => {
  await page.goto('/?page=forms');
  const email = page.getByLabel('Email');
  await button(page, 'Next').click();
  await expect(email).toHaveAccessibleDescription('Enter an email address.');
  await email.fill('a@example.com');
  await button(page, 'Next').click();
  await expect(email).toHaveValue('');
  await email.fill('b@example.com');
  await page.reload();
  await button(page, 'Back').click();
  await expect(email).toHaveValue('a@example.com');
  await button(page, 'Next').click();
  await expect(email).toHaveValue('b@example.com');
  await button(page, 'Next').click();
  await expect(page.getByText('a@example.com,b@example.com')).toBeVisible();
});

test('a confirm before a form action keeps the typed values on cancel', async ({ page }) => {
  await page.goto('/?page=forms');
  await page.getByLabel('Subject').fill('News');
  await button(page, 'Send').click();
  await button(page.getByRole('alertdialog'), 'Cancel').click();
  await expect(page.locator('dialog')).toHaveCount(0);
  await expect(page.getByLabel('Subject')).toHaveValue('News');
  await expect(page.getByRole('status')).toHaveText('');
  await button(page, 'Send').click();
  await button(page, 'Confirm').click();
  await expect(page.getByRole('status')).toHaveText('Sent News');
});

/** The place and the colours of every part of the built-in confirm. */
async function lookAt(page, url) {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto(url);
  await button(page, 'Open').click();
  return page.getByRole('alertdialog').evaluate((dialog) => {
    // The look follows the page's font, which Tailwind changes.
    dialog.style.fontFamily = 'serif';
    return [dialog, ...dialog.querySelectorAll('h2, label, input:not([type]), button')].map(
      (part) => {
        const { color, backgroundColor, borderTopWidth, fontWeight } = getComputedStyle(part);
        return [
          part.getBoundingClientRect().toJSON(),
          color,
          backgroundColor,
          borderTopWidth,
          fontWeight,
        ];
      },
    );
  });
}

test("the built-in look survives Tailwind's reset, and yields to its utilities", async ({
  page,
}) => {
  const plain = await lookAt(page, '/?page=plain');
  expect(await lookAt(page, '/?page=tailwind')).toEqual(plain);
  await page.keyboard.press('Escape');
  await button(page, 'Wide').click();
  await expect(page.getByRole('alertdialog')).toHaveCSS('width', '640px');
});

test('the built-in look survives a strict Content-Security-Policy', async ({ page }) => {
  const plain = await lookAt(page, '/?page=plain');
  expect(await lookAt(page, '/csp.html?page=plain')).toEqual(plain);
  await page.keyboard.press('Escape');
  await expect(page.locator('dialog')).toHaveCount(0);
  // The policy is in force, which the browser is about to report.
  page.removeAllListeners('console');
  await expect(page.evaluate(() => (document.body.innerHTML = ''))).rejects.toThrow('TrustedHTML');
});

testStepId(test, '/?page=steps');

/** Builds the recipe for Tailwind 3, whose package is installed here as `tailwindcss3`. */
async function buildTailwind3() {
  const require = createRequire(join(APP, 'package.json'));
  const recipe = readFileSync(require.resolve('./src/examples/tailwind-3.css'), 'utf8');
  const inline = (_, name) =>
    readFileSync(require.resolve(name.replace(/^tailwindcss(.*)/, 'tailwindcss3$1.css')), 'utf8');
  const tailwind = require('tailwindcss3')({ content: [require.resolve('./src/stock.tsx')] });
  return (
    await require('postcss')([tailwind]).process(recipe.replace(/@import '(.*)';/g, inline), {
      from: undefined,
    })
  ).css;
}

for (const version of [3, 4]) {
  test(`Tailwind ${version}'s utilities colour and widen the built-in panel`, async ({ page }) => {
    await page.goto(version === 4 ? '/?page=tailwind' : '/?page=plain');
    if (version === 3) await page.addStyleTag({ content: await buildTailwind3() });
    await button(page, 'Themed').click();
    await expect(page.getByRole('alertdialog')).toHaveCSS('width', '672px');
    await expect(page.locator('.rdu-actions')).toHaveCSS('background-color', 'rgb(0, 0, 0)');
    await expect(button(page, 'Cancel')).toHaveCSS('color', 'rgb(255, 255, 255)');
    await expect(button(page, 'Confirm')).toHaveCSS('background-color', 'rgb(37, 87, 214)');
  });
}
