import type { WizardStorage } from 'react-deferred-ui';

async function request(method: string, key: string, body?: string) {
  // `keepalive` lets a write finish after the page has closed. Browsers allow it up to 64 kB.
  const keepalive = (body?.length ?? 0) < 20_000;
  const response = await fetch(`/api/drafts/${encodeURIComponent(key)}`, {
    method,
    body,
    keepalive,
    cache: 'no-store',
  });
  if (!response.ok) throw new Error(`The server replied with ${response.status}.`);
  return response.json();
}

export const storage: WizardStorage = {
  getItem: (key) => request('GET', key),
  setItem: (key, text) => request('PUT', key, text),
  removeItem: (key) => request('DELETE', key),
};
