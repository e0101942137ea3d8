import { createContext, useCallback, useContext, useState, type ReactNode } from 'react';

const ShowContext = createContext<(what: string, value: unknown) => void>(() => {});

/** Returns the function that prints what an `await` gave back, under the demo. */
export const useShow = () => useContext(ShowContext);

/** A demo's page: the demo, and what it has printed. */
export function Results({ children }: { children: ReactNode }) {
  const [lines, setLines] = useState<string[]>([]);
  const show = useCallback((what: string, value: unknown) => {
    const text = value instanceof Error ? String(value) : JSON.stringify(value);
    setLines((before) => [...before, `${what} → ${text}`]);
  }, []);

  return (
    <div className="demo">
      <ShowContext value={show}>{children}</ShowContext>
      <div className="results" role="log" aria-label="Results" dir="ltr">
        {lines.map((line, index) => (
          <p key={index}>{line}</p>
        ))}
        {!lines.length && <p>What the await gives back shows here.</p>}
      </div>
    </div>
  );
}
