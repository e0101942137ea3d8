import NiceModal, { useModal } from '@ebay/nice-modal-react';
import * as omit from '@omit/react-confirm-dialog';
import * as mui from 'material-ui-confirm';
import { overlay, OverlayProvider } from 'overlay-kit';
import { createContext, useCallback, useContext, useState } from 'react';
import { createCallable } from 'react-call';
import { ConfirmProvider, useDialog } from 'react-deferred-ui';
import * as dialogAsync from 'react-dialog-async';

// Each takes a view, which gets `answer` and the call's props, and gives a provider and a hook.
// The hook returns `ask(props)`. Where a package keeps closed dialogs mounted, its documented way
// to remove them is used.

/** The packages that open any component. */
export const HEADLESS = {
  'react-deferred-ui'(View) {
    const Dialog = ({ dialog, ...props }) => <View {...props} answer={dialog.resolve} />;
    return {
      Provider: ConfirmProvider,
      useAsk() {
        const open = useDialog();
        return (props) => open(Dialog, props);
      },
    };
  },

  'react-call'(View) {
    const Dialog = createCallable(({ call, ...props }) => <View {...props} answer={call.end} />);
    return {
      Provider: ({ children }) => (
        <>
          {children}
          <Dialog />
        </>
      ),
      useAsk: () => Dialog.call,
    };
  },

  'nice-modal-react'(View) {
    const Dialog = NiceModal.create(function Dialog(props) {
      const modal = useModal();
      return <View {...props} answer={(value) => [modal.resolve(value), modal.remove()]} />;
    });
    return { Provider: NiceModal.Provider, useAsk: () => (props) => NiceModal.show(Dialog, props) };
  },

  'overlay-kit': (View) => ({
    Provider: OverlayProvider,
    useAsk: () => (props) =>
      overlay.openAsync(({ close, unmount }) => (
        <View {...props} answer={(value) => [close(value), unmount()]} />
      )),
  }),

  'react-dialog-async'(View) {
    const Dialog = ({ data, handleClose }) => <View {...data} answer={handleClose} />;
    return {
      Provider: ({ children }) => (
        <dialogAsync.DialogProvider defaultUnmountDelayInMs={0}>
          {children}
          <dialogAsync.DialogOutlet />
        </dialogAsync.DialogProvider>
      ),
      useAsk: () => dialogAsync.useDialog(Dialog).open,
    };
  },

  'useState by hand'(View) {
    const Ask = createContext(null);
    function Provider({ children }) {
      const [request, setRequest] = useState(null);
      const ask = useCallback(
        (props) => new Promise((resolve) => setRequest({ props, resolve })),
        [],
      );
      const answer = (value) => [request.resolve(value), setRequest(null)];
      return (
        <Ask value={ask}>
          {children}
          {request && <View {...request.props} answer={answer} />}
        </Ask>
      );
    }
    return { Provider, useAsk: () => useContext(Ask) };
  },
};

/** The packages that bring their own confirm, and take other content as its description. */
export const CONFIRMS = {
  '@omit/react-confirm-dialog': () => ({
    Provider: omit.ConfirmDialogProvider,
    useAsk() {
      const confirm = omit.useConfirm();
      return ({ title, content }) =>
        confirm({ title, description: content, confirmText: 'Yes', cancelText: 'No' });
    },
  }),

  'material-ui-confirm': () => ({
    Provider: mui.ConfirmProvider,
    useAsk() {
      const confirm = mui.useConfirm();
      return ({ title, content }) =>
        confirm({ title, content, confirmationText: 'Yes', cancellationText: 'No' }).then(
          ({ confirmed }) => confirmed,
        );
    },
  }),
};
