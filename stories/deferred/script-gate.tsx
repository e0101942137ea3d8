import { Suspense, use, useState } from 'react';
import { createDeferred } from 'react-deferred-ui';
import { Card } from '../support/parts';
import { useShow } from '../support/results';

type MapsSdk = { version: string };

// Stands in for a third-party script that calls back when it is ready.
function loadMapsScript(onReady: (sdk: MapsSdk) => void) {
  setTimeout(() => onReady({ version: '3.2' }), 1200);
}

function Widget({ name, ready }: { name: string; ready: Promise<MapsSdk> }) {
  return <>{`${name}, on SDK ${use(ready).version}`}</>;
}

export function ScriptGate() {
  const show = useShow();
  const [gate] = useState(() => createDeferred<MapsSdk>());

  async function onClick() {
    loadMapsScript(gate.resolve);
    show('await gate.promise', await gate.promise);
  }

  return (
    <Card title="Store finder" text="Three widgets wait for one script.">
      <ul className="rows">
        {['Map', 'Address search', 'Directions'].map((name) => (
          <li key={name}>
            <Suspense fallback={`${name} is waiting…`}>
              <Widget name={name} ready={gate.promise} />
            </Suspense>
          </li>
        ))}
      </ul>
      <button className="button" onClick={onClick}>
        Allow maps
      </button>
    </Card>
  );
}
