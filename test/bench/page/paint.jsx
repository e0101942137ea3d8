import { ConfirmProvider, useConfirm } from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';
import { check, interleave, mount, sleep } from './stage.jsx';

const TEXT = { title: 'Delete this file?', description: 'This cannot be undone.' };
let call;

function Page() {
  const confirm = useConfirm();
  return (
    <>
      <button id="stock" onClick={() => (call = confirm(TEXT))}>
        Stock
      </button>
      <button id="bare" onClick={() => document.querySelector('#plain').showModal()}>
        Bare
      </button>
      <dialog id="plain">
        <h2>{TEXT.title}</h2>
        <p>{TEXT.description}</p>
        <button>Cancel</button>
        <button>Confirm</button>
      </dialog>
      {Array.from({ length: 2500 }, (_, row) => (
        <div key={row}>
          <span>Row {row}</span> <a href="#file">File</a> <button>Edit</button>
        </div>
      ))}
    </>
  );
}

/** Clicks at the start of a frame, and stops in the first task after that frame's paint. */
function clickToPaint(id) {
  return new Promise((resolve) =>
    requestAnimationFrame(() => {
      const start = performance.now();
      document.getElementById(id).click();
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now() - start);
      port2.postMessage(null);
    }),
  );
}

/** Milliseconds from a click to a painted dialog, on a page of 10,000 elements. */
export function paint() {
  mount(
    <ConfirmProvider>
      <Page />
    </ConfirmProvider>,
  );
  const measure = (id, close) => async () => {
    const ms = await clickToPaint(id);
    check(document.querySelector(':modal h2')?.textContent === TEXT.title, 'not shown');
    await sleep(200);
    close();
    await sleep(400);
    return ms;
  };
  return interleave(
    {
      stock: measure('stock', () => call.dismiss()),
      bare: measure('bare', () => document.querySelector('#plain').close()),
    },
    21,
  );
}
