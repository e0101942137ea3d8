// Stands in for your server.
const wait = () => new Promise((done) => setTimeout(done, 500));
const orders = new Map<string, { number: number }>();

export async function getRates(city: string) {
  await wait();
  return [
    { label: `Standard to ${city}, €4`, value: 4 },
    { label: `Express to ${city}, €12`, value: 12 },
  ];
}

export async function placeOrder(order: { city: string; total: number }, key: string) {
  await wait();
  if (order.city === 'Atlantis') return undefined;
  // A repeated key gets the first reply, so the order is placed only once.
  if (!orders.has(key)) orders.set(key, { number: 1001 + orders.size });
  return orders.get(key);
}
