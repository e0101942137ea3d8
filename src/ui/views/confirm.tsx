'use client';

import { useState, type ReactElement } from 'react';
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
  const { dialog, tone, requireText, acknowledge, inputProps } = props;
  const labels = useProviderLabels();
  const [typed, setTyped] = useState('');
  const [isTicked, setTicked] = useState(false);
  // Phone keyboards add a space after a word.
  const needsText = !!requireText && typed.trim() !== requireText.trim();
  const startsOnCheckbox = !!acknowledge && !requireText && tone !== 'danger';

  return (
    <Shell {...props} role="alertdialog">
      <MessageForm
        {...props}
        onAccept={props.accept}
        isLocked={needsText || (!!acknowledge && !isTicked)}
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
              value={typed}
              onChange={(event) => {
                inputProps?.onChange?.(event);
                setTyped(event.target.value);
              }}
            />
          </label>
        )}
        {!!acknowledge && (
          <label className="rdu-checkbox">
            <input
              type="checkbox"
              autoFocus={startsOnCheckbox}
              checked={isTicked}
              onChange={(event) => {
                if (!dialog.isBusy) setTicked(event.target.checked);
              }}
            />
            <span>{acknowledge}</span>
          </label>
        )}
      </MessageForm>
    </Shell>
  );
}
