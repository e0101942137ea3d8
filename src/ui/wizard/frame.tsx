'use client';

import type { ReactElement } from 'react';
import type { ProgressPartProps, WizardFrameProps } from '../../wizard/options.js';
import { Heading, Stack } from '../parts/layout.js';
import { useParts } from '../parts/use-parts.js';

function BuiltInProgress({ label, items }: ProgressPartProps): ReactElement {
  return (
    <ol className="rdu-outline" aria-label={label}>
      {items.map(({ id, label: text, status, statusLabel, goTo }) => (
        <li
          // Page translation replaces text nodes, so React could not remove a bare label.
          key={`${id} ${status} ${!!goTo}`}
          data-status={status}
          aria-current={status === 'current' ? 'step' : undefined}
        >
          {goTo ? (
            <button type="button" onClick={goTo}>
              {text}
            </button>
          ) : (
            text
          )}
          {statusLabel !== undefined && (
            <span className="rdu-visually-hidden">{` (${statusLabel})`}</span>
          )}
        </li>
      ))}
    </ol>
  );
}

/** The built-in frame: the title, the progress and the step. */
export function BuiltInFrame({ title, outline, labels, children }: WizardFrameProps): ReactElement {
  const { progress: Progress = BuiltInProgress } = useParts();
  const items = outline.map((item) => ({
    ...item,
    statusLabel:
      item.status === 'done' || item.status === 'skipped' ? labels[item.status] : undefined,
  }));
  return (
    <Stack>
      {!!title && (
        <Heading kind="wizard" as="h2">
          {title}
        </Heading>
      )}
      {items.length > 0 && <Progress label={labels.progress} items={items} />}
      {children}
    </Stack>
  );
}
