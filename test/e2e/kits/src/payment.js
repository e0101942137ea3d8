/** Stands in for 3-D Secure: a script covers the page with a frame, and waits for a code. */
export function challenge() {
  const overlay = document.createElement('div');
  overlay.style.cssText =
    'position: fixed; inset: 0; z-index: 9999; display: grid; place-items: center; background: #0008';
  const frame = Object.assign(document.createElement('iframe'), {
    title: 'Your bank',
    srcdoc: '<body bgcolor="white"><form><input aria-label="Code"><button>Verify</button></form>',
  });
  overlay.append(frame);
  document.body.append(overlay);

  return new Promise((resolve, reject) => {
    frame.onload = () => {
      frame.contentDocument.forms[0].onsubmit = (event) => {
        event.preventDefault();
        overlay.remove();
        if (event.target[0].value === '1234') resolve();
        else reject(new Error('Wrong code'));
      };
    };
  });
}
