import type { ReactElement } from 'react';
import { VISUALLY_HIDDEN } from '../ui/parts/layout.js';
import type { ProgressPartProps } from '../wizard/options.js';

/** The label of one step in a kit's stepper, followed by the step's status for screen readers. */
export function ProgressLabel({
  label,
  statusLabel,
}: Pick<ProgressPartProps['items'][number], 'label' | 'statusLabel'>): ReactElement {
  return (
    // Page translation replaces text nodes, and React throws when it removes a replaced node.
    // With this span, React removes the span instead of the text.
    <span data-rdu-label="">
      {label}
      {statusLabel && <span style={VISUALLY_HIDDEN}>{` (${statusLabel})`}</span>}
    </span>
  );
}
