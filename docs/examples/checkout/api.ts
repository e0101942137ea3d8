async function post<Reply>(name: string, body: object, key = ''): Promise<Reply> {
  const response = await fetch(`/api/${name}`, {
    method: 'POST',
    headers: { 'Idempotency-Key': key },
    body: JSON.stringify(body),
  });
  const reply = await response.json();
  if (!response.ok) throw Object.assign(new Error(reply.message), { status: response.status });
  return reply;
}

export const api = {
  cart: (id: string) => post<{ total: number }>('cart', { id }),
  sendCode: (email: string) => post<{ address: string }>('code', { email }),
  startPayment: (card: string) => post<{ id: string; url: string }>('payment', { card }),
  status: (id: string) => post<'paid' | 'pending' | 'declined' | 'open'>('status', { id }),
  order: (paymentId: string, key: string) => post<{ number: number }>('order', { paymentId }, key),
};
