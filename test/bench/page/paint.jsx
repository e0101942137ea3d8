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

/** A task that takes longer than this means that the page is not idle yet. */
const BUSY_MS = 4;
const WATCH_MS = 400;

const nextFrame = () => new Promise(requestAnimationFrame);
const channel = new MessageChannel();
function nextTask() {
  channel.port2.postMessage(null);
  return new Promise((resolve) => (channel.port1.onmessage = resolve));
}

/**
 * Clicks at the start of a frame. The dialog is painted by the first task after that frame, and the
 * page is idle from the end of the last long task.
 */
async function timeClick(id) {
  await nextFrame();
  const start = performance.now();
  document.getElementById(id).click();
  await nextTask();
  const painted = performance.now() - start;
  let idle = painted;
  for (let last = painted; last < WATCH_MS;) {
    await nextTask();
    const now = performance.now() - start;
    if (now - last > BUSY_MS) idle = now;
    last = now;
  }
  return { painted, idle };
}

/** Takes turns between our confirm and a bare dialog. `measure(id)` has to click its opener. */
function withBothDialogs(measure, rounds) {
  mount(
    <ConfirmProvider>
      <Page />
    </ConfirmProvider>,
  );
  const closing = (id, close) => async () => {
    const result = await measure(id);
    check(document.querySelector(':modal h2')?.textContent === TEXT.title, 'not shown');
    close();
    await sleep(400);
    return result;
  };
  return interleave(
    {
      stock: closing('stock', () => call.dismiss()),
      bare: closing('bare', () => document.querySelector('#plain').close()),
    },
    rounds,
  );
}

/** Milliseconds from a click to a painted dialog, and to an idle page, among 10,000 elements. */
export const paint = () => withBothDialogs(timeClick, 21);

const FRAMES = 40;

/** The main thread's milliseconds per frame while 1,000 nodes are replaced in each. */
export function busyPage() {
  // Contained and out of sight, so that laying it out does not drown what is measured.
  const ticker = document.body.appendChild(document.createElement('div'));
  ticker.style.cssText = 'contain: strict; content-visibility: hidden; height: 20px';
  ticker.innerHTML = '<span><b></b></span>'.repeat(1000);

  return withBothDialogs(async (id) => {
    document.getElementById(id).click();
    await sleep(400);
    const before = await window.taskTime();
    for (let frame = 0; frame < FRAMES; frame++) {
      await nextFrame();
      for (const cell of ticker.children) cell.firstChild.replaceWith(document.createElement('b'));
    }
    return ((await window.taskTime()) - before) / FRAMES;
  }, 11);
}
