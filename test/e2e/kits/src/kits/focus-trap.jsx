import { FocusTrap } from 'focus-trap-react';
import { useEffect } from 'react';

function Trapped({ onClose, children }) {
  // Not onDeactivate, which StrictMode's rehearsal calls too.
  useEffect(() => {
    const onKeyDown = ({ key }) => key === 'Escape' && onClose();
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  });
  return (
    <FocusTrap>
      <div style={{ position: 'fixed', top: 80, padding: 20, background: 'silver' }}>
        {children}
      </div>
    </FocusTrap>
  );
}

export const TheirModal = ({ isOpen, ...props }) => isOpen && <Trapped {...props} />;
