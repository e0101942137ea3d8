import { button, expect, serveApp, strictTest as test } from './support.js';

const JSON_TYPE = { 'Content-Type': 'application/json' };
/** In each case the server has charged the card, or is about to. */
const FAULTS = {
  'a dropped connection': (response) => response.destroy(),
  'a 504 with HTML': (response) =>
    response.writeHead(504, { 'Content-Type': 'text/html' }).end('<h1>Gateway Time-out</h1>'),
  'a truncated 200': (response) =>
    response
      .writeHead(200, { ...JSON_TYPE, 'Content-Length': 100 })
      .write('{"data":{"pa', () => response.destroy()),
  'a 409 for a request in progress': (response) =>
    response.writeHead(409, JSON_TYPE).end('{"message":"In progress"}'),
};

for (const client of ['fetch', 'axios', 'tRPC', 'Supabase', 'urql']) {
  for (const [name, fault] of Object.entries(FAULTS)) {
    test(`${client}: after ${name} the user is warned, and strict keeps the key`, async ({
      page,
    }) => {
      const keys = [];
      const { origin, stop } = await serveApp((_, __, { headers }) => {
        keys.push(headers['idempotency-key']);
        return fault;
      });
      for (const mode of ['', '&strict']) {
        keys.length = 0;
        await page.goto(`${origin}/?page=clients&client=${client}${mode}`);
        for (const card of ['1111', '2222']) {
          await page.getByLabel('Card').fill(card);
          await button(page, 'Next').click();
          await expect(button(page, 'Retry')).toBeVisible();
          await button(page, 'Back').click();
          await expect(page.getByText('may have gone through')).toBeVisible();
        }
        expect(keys.length).toBeGreaterThanOrEqual(2);
        if (mode) expect(new Set(keys).size).toBe(1);
      }
      stop();
    });
  }
}
