import { toast as show, Toaster } from 'sonner';

export const Provider = ({ children }) => (
  <>
    {children}
    <Toaster />
  </>
);

export const toast = (onUndo) => show('Archived', { action: { label: 'Undo', onClick: onUndo } });
