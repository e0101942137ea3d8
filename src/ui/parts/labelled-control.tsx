'use client';

import { useId, type ReactElement, type ReactNode } from 'react';
import type { FieldPartProps } from '../../dialogs/part-types.js';
import { BuiltInField } from './controls.js';
import { useParts } from './use-parts.js';

/** Marks a message that the package shows, so that it is not taken for the app's. */
export const OUR_MESSAGE = 'data-rdu-message';

/** The attributes that tie a control to its label, its hint and its error. */
export interface ControlAttributes {
  id: string;
  'aria-labelledby'?: string | undefined;
  'aria-describedby': string | undefined;
  'aria-invalid': true | undefined;
}

interface LabelledControlProps extends Pick<FieldPartProps, 'kind' | 'label' | 'hint' | 'error'> {
  id?: string | undefined;
  describedBy?: string | undefined;
  /** Whether the error has to be announced, because the focus does not move to its control. */
  announcesError?: boolean;
  children(attributes: ControlAttributes): ReactNode;
}

/** The provider's `field` part around a control. */
export function LabelledControl({
  id: ownId,
  describedBy,
  announcesError,
  children,
  ...props
}: LabelledControlProps): ReactElement {
  const { field: Part = BuiltInField } = useParts();
  const baseId = useId();
  const [id, labelId, hintId, errorId] = [
    ownId ?? baseId,
    `${baseId}label`,
    `${baseId}hint`,
    `${baseId}error`,
  ];
  const { kind, label, hint, error } = props;
  // A wrapped control may be an element that a <label> cannot name.
  const needsLabelledBy = !!label && (kind === 'group' || kind === 'custom');
  return (
    <Part
      {...props}
      labelProps={kind === 'group' ? { id: labelId } : { id: labelId, htmlFor: id }}
      hintProps={{ id: hintId }}
      errorProps={{
        id: errorId,
        role: announcesError ? 'alert' : undefined,
        ...{ [OUR_MESSAGE]: '' },
      }}
    >
      {children({
        id,
        ...(needsLabelledBy && { 'aria-labelledby': labelId }),
        'aria-describedby':
          [describedBy, !!hint && hintId, !!error && errorId].filter(Boolean).join(' ') ||
          undefined,
        'aria-invalid': !!error || undefined,
      })}
    </Part>
  );
}
