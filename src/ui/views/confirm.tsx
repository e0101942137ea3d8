'use client';

import { useContext, useState, type ReactElement } from 'react';
import { ConfigContext } from '../../dialogs/context.js';
import type { Kind } from '../../dialogs/entry.js';
import type { Opener } from '../../dialogs/store.js';
import type { Call, CallOptions, DialogProps } from '../../dialogs/types.js';
import { useOpener } from '../../dialogs/use-opener.js';
import type { ConfirmOptions, ConfirmViewProps } from '../../dialogs/view-types.js';
import { Modal } from '../modal/modal.js';
import { MessageForm } from './message-form.js';
import { bindStock } from './stock-call.js';

/** Asks a yes or no question. A string is the title. Every dismissal is a no. */
export type Confirm = (
  options: string | (ConfirmOptions & CallOptions),
) => Call<boolean, ConfirmOptions>;

const CONFIRM: Kind = { name: 'confirm', value: false, toAnswer: (value) => value !== false };

/**
 * Returns `confirm`, which resolves with `true` or `false`.
 *
 * @example
 * const confirm = useConfirm();
 * if (await confirm({ title: 'Delete this file?', tone: 'danger' })) await deleteFile();
 */
export function useConfirm(): Confirm {
  return useOpener('useConfirm', bindConfirm);
}

/** Builds `confirm`. */
export function bindConfirm(open: Opener): Confirm {
  return bindStock(open, CONFIRM, ConfirmDialog);
}

function ConfirmDialog(props: ConfirmOptions & DialogProps<boolean>): ReactElement {
  const { components, labels } = useContext(ConfigContext);
  const { dialog, onConfirm } = props;
  const View = components?.confirm ?? ConfirmView;

  function accept(): void {
    if (!onConfirm) return dialog.resolve();
    dialog.submit(async (context) => void (await onConfirm(context)));
  }

  return (
    <View
      {...props}
      confirmLabel={props.confirmLabel ?? labels?.confirm ?? 'Confirm'}
      cancelLabel={props.cancelLabel ?? labels?.cancel ?? 'Cancel'}
      accept={accept}
    />
  );
}

function ConfirmView(props: ConfirmViewProps): ReactElement {
  const { dialog, title, description, className, tone, requireText, acknowledge } = props;
  const { labels } = useContext(ConfigContext);
  const [typed, setTyped] = useState('');
  const [isTicked, setTicked] = useState(false);
  // Phone keyboards add a space after a word.
  const needsText = !!requireText && typed.trim() !== requireText.trim();
  const focusWithoutText = tone === 'danger' ? 'cancel' : acknowledge ? undefined : 'confirm';

  return (
    <Modal role="alertdialog" title={title} description={description} className={className}>
      <MessageForm
        {...props}
        onAccept={props.accept}
        isLocked={needsText || (!!acknowledge && !isTicked)}
        firstFocus={requireText ? undefined : focusWithoutText}
      >
        {!!requireText && (
          <label className="rdu-field">
            <span>
              {labels?.requireText?.(requireText) ?? (
                <>
                  Type <b>{requireText}</b> to confirm
                </>
              )}
            </span>
            <input
              className="rdu-input"
              autoFocus
              autoComplete="off"
              autoCapitalize="off"
              spellCheck={false}
              readOnly={dialog.isBusy}
              value={typed}
              onChange={(event) => setTyped(event.target.value)}
            />
          </label>
        )}
        {!!acknowledge && (
          <label className="rdu-checkbox">
            <input
              type="checkbox"
              autoFocus={!requireText && !focusWithoutText}
              checked={isTicked}
              onChange={(event) => dialog.isBusy || setTicked(event.target.checked)}
            />
            <span>{acknowledge}</span>
          </label>
        )}
      </MessageForm>
    </Modal>
  );
}
