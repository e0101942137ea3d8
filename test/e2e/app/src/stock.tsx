import { ConfirmProvider, useConfirm } from 'react-deferred-ui';

function Opener({ className }: { className?: string }) {
  const confirm = useConfirm();
  const options = {
    title: 'Delete?',
    description: 'For good.',
    requireText: 'x',
    acknowledge: 'I know',
  };
  return (
    <button onClick={() => confirm({ ...options, className })}>
      {className ? (className.includes('bg-') ? 'Themed' : 'Wide') : 'Open'}
    </button>
  );
}

/** The stock confirm with every part, for pages that bring their own styles. */
export default function Stock() {
  return (
    <ConfirmProvider>
      <Opener />
      <Opener className="w-160" />
      <Opener className="max-w-2xl bg-black text-white" />
    </ConfirmProvider>
  );
}
