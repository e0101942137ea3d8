import { useEffect, useRef, useState, type ReactNode } from 'react';
import { isDismissed, useDeferred } from 'react-deferred-ui';

const TEAMS = ['Billing', 'Shipping', 'Support'];

/** Your app's own modal. This demo uses no provider, no component and no stylesheet of the package. */
function AppModal({
  title,
  onClose,
  children,
}: {
  title: string;
  onClose(): void;
  children: ReactNode;
}) {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    const element = dialog.current;
    element?.showModal();
    return () => {
      element?.close();
      opener?.focus();
    };
  }, []);
  return (
    <dialog ref={dialog} className="card" aria-label={title} onCancel={onClose}>
      <h1>{title}</h1>
      {children}
    </dialog>
  );
}

export default function App() {
  // The first type is the answer, and the second is what `start` is given.
  const { start, request } = useDeferred<string, { ticket: string }>();
  const [teams, setTeams] = useState<Record<string, string>>({});

  async function assign(ticket: string) {
    try {
      const team = await start({ ticket });
      setTeams((before) => ({ ...before, [ticket]: team }));
    } catch (error) {
      // Cancel and Escape reject the promise.
      if (!isDismissed(error)) throw error;
    }
  }

  return (
    <section className="card">
      <h1>Tickets</h1>
      <ul className="rows">
        {['Wrong invoice', 'Late parcel'].map((ticket) => (
          <li key={ticket}>
            {`${ticket}: ${teams[ticket] ?? 'not assigned'}`}
            <button
              className="button"
              aria-label={`Assign ${ticket}`}
              onClick={() => assign(ticket)}
            >
              Assign
            </button>
          </li>
        ))}
      </ul>
      {request && (
        <AppModal
          key={request.id}
          title={`Who takes “${request.input.ticket}”?`}
          onClose={request.dismiss}
        >
          {TEAMS.map((team) => (
            <button key={team} className="button" onClick={() => request.resolve(team)}>
              {team}
            </button>
          ))}
          <button className="button" onClick={request.dismiss}>
            Cancel
          </button>
        </AppModal>
      )}
    </section>
  );
}
