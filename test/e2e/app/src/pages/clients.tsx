// A payment through the client that ?client names, which throws what that client really throws.
import { createClient } from '@supabase/supabase-js';
import { createTRPCUntypedClient, httpLink } from '@trpc/client';
import { Client, fetchExchange } from '@urql/core';
import axios from 'axios';
import { ConfirmProvider, Field, StepForm, Wizard, type Flow } from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';

const API = `${location.origin}/api`;
const params = new URLSearchParams(location.search);

const CLIENTS: Record<string, (body: object, headers: Record<string, string>) => Promise<unknown>> =
  {
    async fetch(body, headers) {
      const response = await fetch(`${API}/pay`, {
        method: 'POST',
        headers,
        body: JSON.stringify(body),
      });
      if (!response.ok) throw new Error(await response.text());
      return response.json();
    },
    axios: async (body, headers) => (await axios.post(`${API}/pay`, body, { headers })).data,
    tRPC: (body, headers) =>
      createTRPCUntypedClient({ links: [httpLink({ url: API, headers })] }).mutation('pay', body),
    async Supabase(body, headers) {
      const supabase = createClient(API, 'key', {
        global: { headers },
        accessToken: async () => 'token',
      });
      return (await supabase.rpc('pay', body).throwOnError()).data;
    },
    async urql(body, headers) {
      const client = new Client({
        url: `${API}/graphql`,
        exchanges: [fetchExchange],
        fetchOptions: { headers },
      });
      const { data, error } = await client.mutation(
        'mutation ($card: String) { pay(card: $card) }',
        body,
      );
      if (error) throw error;
      return data;
    },
  };

const Card = () => (
  <StepForm>
    <Field name="card" label="Card" />
  </StepForm>
);

async function checkout(flow: Flow) {
  const card = await flow.step('card', Card);
  const pay = CLIENTS[params.get('client')!];
  const strict = params.has('strict');
  await flow.commit(
    'pay',
    ({ idempotencyKey }) => pay(Object(card), { 'Idempotency-Key': idempotencyKey }),
    { strict },
  );
}

export default function Clients() {
  return (
    <ConfirmProvider onActionError={() => {}}>
      <Wizard flow={checkout} />
    </ConfirmProvider>
  );
}
