import { toast as show, Toaster } from 'react-hot-toast';

export const Provider = ({ children }) => (
  <>
    <Toaster />
    {children}
  </>
);

export const toast = (onUndo) =>
  show(({ id }) => (
    <span>
      Archived <button onClick={() => [show.dismiss(id), onUndo()]}>Undo</button>
    </span>
  ));
