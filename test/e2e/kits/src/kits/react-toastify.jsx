import { toast as show, ToastContainer } from 'react-toastify';

export const Provider = ({ children }) => (
  <>
    {children}
    <ToastContainer />
  </>
);

export const toast = (onUndo) =>
  show(({ closeToast }) => (
    <span>
      Archived <button onClick={() => [closeToast(), onUndo()]}>Undo</button>
    </span>
  ));
