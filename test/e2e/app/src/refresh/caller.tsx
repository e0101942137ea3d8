import { useState } from 'react';
import { Modal, useDeferred, useDialog } from 'react-deferred-ui';
import { Question } from './question';

export function Caller() {
  const open = useDialog();
  const { start, request } = useDeferred<string>();
  const [result, setResult] = useState('');
  return (
    <>
      <h1>Caller before</h1>
      <button
        onClick={async () => setResult((await Promise.all([start(), open(Question)])).join())}
      >
        Open
      </button>
      {request && (
        <Modal title="Own">
          <button onClick={() => request.resolve('own')}>Finish</button>
        </Modal>
      )}
      <output>{result}</output>
    </>
  );
}
