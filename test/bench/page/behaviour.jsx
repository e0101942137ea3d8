import { lazy, Suspense } from 'react';
import { CONFIRMS, HEADLESS } from './contenders.jsx';
import { mount, sleep } from './stage.jsx';

const CONTENDERS = { ...HEADLESS, ...CONFIRMS };
// Longer than any of their exit animations.
const settle = () => sleep(600);

function View({ title, content, answer }) {
  return (
    <div role="dialog">
      <h2>{title}</h2>
      {content}
      <button onClick={() => answer(true)}>Yes</button>
      <button onClick={() => answer(false)}>No</button>
    </div>
  );
}

const withText = (root, selector, text) =>
  [...(root?.querySelectorAll(selector) ?? [])].find(({ textContent }) => textContent === text);
const dialogOf = (title) => withText(document, 'h2', title)?.closest('[role$=dialog]');
const isAppVisible = () => !!document.querySelector('form')?.checkVisibility();

async function press(title, name) {
  withText(dialogOf(title), 'button', name)?.click();
  await settle();
}

function createApp(name) {
  const { Provider, useAsk } = CONTENDERS[name](View);
  const states = {};
  let ask;
  function call(title, content) {
    states[title] = 'pending';
    return ask({ title, content }).then(
      (value) => (states[title] = value),
      () => (states[title] = 'rejected'),
    );
  }
  function Caller() {
    ask = useAsk();
    return <form action={() => call('A')}>The app</form>;
  }
  const tree = (children) => (
    <Suspense fallback="Loading">
      <Provider>{children}</Provider>
    </Suspense>
  );
  const { render } = mount(tree(<Caller />));
  return { states, call, unmountCaller: () => render(tree(null)), unmount: () => render(null) };
}

async function unmounting(app, unmount) {
  app.call('A');
  await settle();
  if (!dialogOf('A')) throw new Error('The dialog did not open.');
  unmount();
  await settle();
  if (app.states.A !== 'pending') return 'settles';
  return dialogOf('A') ? 'stays open' : 'hangs';
}

const SCENARIOS = {
  'Provider unmounts': (app) => unmounting(app, app.unmount),
  'Caller unmounts': (app) => unmounting(app, app.unmountCaller),

  async 'Two calls at once'({ call, states }) {
    call('A');
    call('B');
    await settle();
    const isFirstEnded = states.A !== 'pending';
    await press('B', 'Yes');
    await press('A', 'No');
    if (isFirstEnded) return 'first is cancelled';
    if (Object.values(states).includes('pending')) return 'one hangs';
    return states.A === false && states.B === true ? 'own answers' : 'same answer';
  },

  async 'In a form action'({ states }) {
    document.querySelector('form').requestSubmit();
    await settle();
    await press('A', 'Yes');
    return states.A === true ? 'works' : 'deadlocks';
  },

  async 'Dialog throws'({ call, states }) {
    const Broken = () => {
      throw new Error('On purpose');
    };
    call('A', <Broken />);
    await settle();
    return isAppVisible() ? `call is ${states.A}` : 'app unmounts';
  },

  async 'Lazy dialog'({ call }) {
    const Lazy = lazy(() => new Promise(() => {}));
    call('A', <Lazy />);
    await settle();
    return isAppVisible() ? 'app stays' : 'app is hidden';
  },
};

export const behaviourPlan = () => [Object.keys(CONTENDERS), Object.keys(SCENARIOS)];

/** What happens to one contender in one scenario. It needs a fresh page. */
export async function behaviour([name, scenario]) {
  const app = createApp(name);
  await settle();
  return SCENARIOS[scenario](app);
}
