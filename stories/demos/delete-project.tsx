import { useRef, useState } from 'react';
import { ConfirmProvider, useConfirm } from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';

/** Stands in for a request to your server. */
const request = () => new Promise((done) => setTimeout(done, 600));

function DangerZone() {
  const confirm = useConfirm();
  const [isDeleted, setDeleted] = useState(false);
  const tries = useRef(0);

  async function remove() {
    const isDone = await confirm({
      title: 'Delete storefront?',
      description: 'Its deployments and its domains are deleted too.',
      tone: 'danger',
      requireText: 'storefront',
      confirmLabel: 'Delete',
      async onConfirm() {
        await request();
        // The first try fails, to show that the dialog stays open for another.
        if (tries.current++ === 0) throw new Error('A deployment is still running. Try again.');
      },
    });
    setDeleted(isDone);
  }

  return (
    <section className="card">
      <h1>Project settings</h1>
      {isDeleted ? (
        <p>The project was deleted.</p>
      ) : (
        <ul className="rows">
          <li>
            Name <b>storefront</b>
          </li>
          <li>
            Domain <b>shop.example.com</b>
          </li>
          <li>
            Deployments <b>214</b>
          </li>
          <li>
            Delete the project and all its data
            <button className="button" onClick={remove}>
              Delete project
            </button>
          </li>
        </ul>
      )}
      {/* When the project is deleted, the focus moves to this button. */}
      <button className="button" onClick={() => setDeleted(false)}>
        Reset the demo
      </button>
    </section>
  );
}

export default function App() {
  return (
    <ConfirmProvider>
      <DangerZone />
    </ConfirmProvider>
  );
}
