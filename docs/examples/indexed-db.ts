import type { WizardStorage } from 'react-deferred-ui';

let database: Promise<IDBDatabase> | undefined;

async function access<T>(mode: IDBTransactionMode, act: (store: IDBObjectStore) => IDBRequest<T>) {
  database ??= new Promise((resolve, reject) => {
    const opening = indexedDB.open('wizards');
    opening.onupgradeneeded = () => opening.result.createObjectStore('progress');
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(opening.error);
  });
  const transaction = (await database).transaction('progress', mode);
  const request = act(transaction.objectStore('progress'));
  transaction.commit();
  return new Promise<T>((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

export const storage: WizardStorage = {
  getItem: (key) => access('readonly', (store) => store.get(key)),
  setItem: (key, text) => access('readwrite', (store) => store.put(text, key)),
  removeItem: (key) => access('readwrite', (store) => store.delete(key)),
};
