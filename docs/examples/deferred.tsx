import { useState } from 'react';
import { Button, Modal, useDeferred } from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';

export default function App() {
  const { start, request } = useDeferred<string, { name: string }>();
  const [colour, setColour] = useState('none');

  async function onClick() {
    const outcome = await start({ name: 'the sofa' }).outcome;
    if (outcome.status === 'resolved') setColour(outcome.value);
  }

  return (
    <>
      <button onClick={onClick}>Colour: {colour}</button>
      {request && (
        <Modal
          key={request.id}
          title={`Colour of ${request.input.name}`}
          onDismiss={request.dismiss}
        >
          <Button onClick={() => request.resolve('red')}>Red</Button>
        </Modal>
      )}
    </>
  );
}
