import { createDeferredMap } from 'react-deferred-ui/core';

export function connect(worker: Worker) {
  const replies = createDeferredMap<number, unknown>();
  let lastId = 0;
  worker.onmessage = ({ data }) => replies.resolve(data.id, data.result);
  worker.onerror = replies.rejectAll;

  return function ask(question: unknown) {
    const id = ++lastId;
    const reply = replies.wait(id, { timeout: 5000 });
    worker.postMessage({ id, question });
    return reply;
  };
}
