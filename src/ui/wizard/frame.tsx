import type { ReactElement } from 'react';
import type { WizardFrameProps } from '../../wizard/options.js';

/** The built-in frame: the title, the progress and the step. */
export function BuiltInFrame({ title, outline, labels, children }: WizardFrameProps): ReactElement {
  return (
    <>
      {!!title && <h2 className="rdu-title">{title}</h2>}
      {outline.length > 0 && (
        <ol className="rdu-outline" aria-label={labels.progress}>
          {outline.map(({ id, label, status, goTo }) => (
            <li
              // Page translation replaces text nodes, so React could not remove a bare label.
              key={`${id} ${status} ${!!goTo}`}
              data-status={status}
              aria-current={status === 'current' ? 'step' : undefined}
            >
              {goTo ? (
                <button type="button" onClick={goTo}>
                  {label}
                </button>
              ) : (
                label
              )}
              {(status === 'done' || status === 'skipped') && (
                <span className="rdu-visually-hidden">{` (${labels[status]})`}</span>
              )}
            </li>
          ))}
        </ol>
      )}
      {children}
    </>
  );
}
