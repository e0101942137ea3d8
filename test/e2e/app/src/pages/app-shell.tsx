// The README's example among what most apps have: a fixed shell, a toaster and a cookie banner.
import { toast, Toaster } from 'sonner';
import App from './readme';

function addCookieBanner() {
  const banner = document.createElement('div');
  banner.role = 'dialog';
  banner.style.cssText =
    'position: fixed; inset: auto 0 0; z-index: 2147483647; padding: 20px; background: wheat';
  banner.innerHTML = 'We measure visits. <button>Accept all</button>';
  document.body.append(banner);
  banner.querySelector('button')!.focus();
}

Object.assign(window, { addCookieBanner, toast });

export default function AppShell() {
  const isInShell = location.search.includes('toaster=inside');
  return (
    <>
      <div style={{ position: 'fixed', inset: 0, padding: 20, background: 'white' }}>
        <h1>Files</h1>
        <App />
        {isInShell && <Toaster position="top-right" />}
      </div>
      {!isInShell && <Toaster position="top-right" />}
    </>
  );
}
