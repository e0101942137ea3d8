import { createIdempotentHandler } from '../../../support/idempotent-server.js';
import { listen } from '../../support/app-server.js';
import { serveApp } from './support.js';

/** Starts a shop, and a stand-in for its bank on another origin. */
export async function startShop() {
  const state = { payments: [], codes: [], orders: 0, restoredPages: 0, losesReplyOf: undefined };
  const placeOrder = createIdempotentHandler(() => ({ body: { number: ++state.orders } }));
  const routes = {
    cart: () => ({ body: { total: 10 } }),
    code: ({ email }) => (state.codes.push(email), { body: { address: email } }),
    payment() {
      const id = String(state.payments.push('open') - 1);
      return { body: { id: `payment-${id}`, url: `${bank.origin}/?id=${id}` } };
    },
    status: ({ id }) => ({ body: state.payments[id.slice('payment-'.length)] }),
    order: (body, { headers }) => placeOrder(headers['idempotency-key'], body),
    restored: () => ({ body: ++state.restoredPages }),
  };

  const shop = await serveApp((name, body, request) => {
    const reply = routes[name](JSON.parse(body), request);
    if (state.losesReplyOf !== name) return reply;
    state.losesReplyOf = undefined;
  });
  const bank = await listen((request, response) => {
    const { id, result } = Object.fromEntries(new URL(request.url, bank.origin).searchParams);
    if (result) {
      state.payments[id] = result;
      return response.writeHead(303, { Location: `${shop.origin}/?page=checkout` }).end();
    }
    const links = ['paid', 'declined', 'pending'].map(
      (name) => `<a href="/?id=${id}&result=${name}">${name}</a>`,
    );
    response.writeHead(200, { 'Content-Type': 'text/html' }).end(links.join(' '));
  });
  return Object.assign(state, {
    url: `${shop.origin}/?page=checkout`,
    stop: () => (shop.stop(), bank.stop()),
  });
}
