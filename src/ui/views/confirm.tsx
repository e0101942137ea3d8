'use client';

import type { ReactElement } from 'react';
import { useProviderLabels } from '../../dialogs/labels.js';
import { bindConfirm, type Confirm } from '../../dialogs/messages/confirm.js';
import type { ConfirmViewProps } from '../../dialogs/messages/view-types.js';
import { useOpener } from '../../dialogs/use-opener.js';
import { MessageForm } from './message-form.js';
import { Shell } from './shell.js';

/**
 * Returns `confirm`, which resolves with `true` or `false`.
 *
 * @example
 * const confirm = useConfirm();
 * if (await confirm({ title: 'Delete this file?', tone: 'danger' })) await deleteFile();
 */
export function useConfirm(): Confirm {
  return useOpener('useConfirm', (opener) => bindConfirm(opener, ConfirmView));
}

/** The built-in confirm. */
export function ConfirmView(props: ConfirmViewProps): ReactElement {
  const { dialog, guard, tone, requireText, acknowledge, inputProps } = props;
  const labels = useProviderLabels();
  const startsOnCheckbox = !!acknowledge && !requireText && tone !== 'danger';

  return (
    <Shell {...props} role="alertdialog">
      <MessageForm
        {...props}
        onAccept={props.accept}
        isLocked={!guard.isMet}
        hasFirstField={!!requireText || startsOnCheckbox}
      >
        {!!requireText && (
          <label className="rdu-field">
            {/* The user has to type the phrase as it is, so page translation must leave it alone. */}
            {labels.requireText ? (
              <span translate="no">{labels.requireText(requireText)}</span>
            ) : (
              <span>
                Type <b translate="no">{requireText}</b> to confirm
              </span>
            )}
            <input
              autoFocus
              autoComplete="off"
              autoCapitalize="off"
              spellCheck={false}
              {...inputProps}
              className={`rdu-input ${inputProps?.className ?? ''}`.trim()}
              readOnly={dialog.isBusy || inputProps?.readOnly}
              value={guard.text}
              onChange={(event) => {
                inputProps?.onChange?.(event);
                guard.setText(event.target.value);
              }}
            />
          </label>
        )}
        {!!acknowledge && (
          <label className="rdu-checkbox">
            <input
              type="checkbox"
              autoFocus={startsOnCheckbox}
              checked={guard.isAcknowledged}
              onChange={(event) => guard.setAcknowledged(event.target.checked)}
            />
            <span>{acknowledge}</span>
          </label>
        )}
      </MessageForm>
    </Shell>
  );
}
