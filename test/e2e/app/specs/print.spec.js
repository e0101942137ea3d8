import { button, expect, testWithVite } from './support.js';

const test = testWithVite('preview');

test('printing shows all of a long dialog', async ({ page }) => {
  await page.goto('/?page=readme');
  await button(page, 'Delete').click();
  await page.getByRole('heading').evaluate((title) => (title.style.height = '3000px'));
  const pdf = await page.pdf({ height: '1000px' });
  expect(pdf.toString('latin1').match(/\/Type \/Page\b/g)).toHaveLength(4);
});
