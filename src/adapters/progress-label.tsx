import type { ReactElement } from 'react';
import { VISUALLY_HIDDEN } from '../ui/parts/layout.js';
import type { ProgressPartProps } from '../wizard/options.js';

/** The label of one step in a kit's stepper, followed by the step's status for screen readers. */
export function ProgressLabel({
  label,
  statusLabel,
}: Pick<ProgressPartProps['items'][number], 'label' | 'statusLabel'>): ReactElement {
  return (
    // Page translation replaces text nodes, so React could not remove a bare label.
    <span>
      {label}
      {statusLabel && <span style={VISUALLY_HIDDEN}>{` (${statusLabel})`}</span>}
    </span>
  );
}
