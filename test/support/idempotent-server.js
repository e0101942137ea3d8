/**
 * Treats idempotency keys as Stripe documents it: a repeat gets the first reply, also a refusal, and
 * other parameters under the same key are refused. https://docs.stripe.com/api/idempotent_requests
 */
export function createIdempotentHandler(handle) {
  const seen = new Map();
  return (key, parameters) => {
    const text = JSON.stringify(parameters);
    if (!seen.has(key)) seen.set(key, { text, reply: handle(parameters) });
    const first = seen.get(key);
    return first.text === text
      ? first.reply
      : { status: 400, body: { message: 'The key was used with other parameters.' } };
  };
}
