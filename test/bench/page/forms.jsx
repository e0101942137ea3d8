import { flushSync } from 'react-dom';
import { Field, StepForm, Wizard } from 'react-deferred-ui';
import { check, interleave, mount, sleep, time } from './stage.jsx';

const KEYSTROKES = 20;
const setValue = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set;

/** Lets promises and React's queued renders run, without the minimum delay of a timer. */
async function until(isDone) {
  const { port1, port2 } = new MessageChannel();
  for (let turn = 0; !isDone(); turn++) {
    check(turn < 1000, 'the form did not get there');
    await new Promise((resolve) => [(port1.onmessage = resolve), port2.postMessage(0)]);
  }
}

/** Milliseconds for each thing that happens to a wizard's step of `count` fields. */
async function measureForm(count) {
  const names = Array.from({ length: count }, (_, index) => `field${index}`);
  const Fields = () => (
    <StepForm>
      {names.map((name) => (
        <Field key={name} name={name} label={name} />
      ))}
    </StepForm>
  );
  let refuses = true;
  let answer;
  const validate = () => refuses && Object.fromEntries(names.map((name) => [name, 'Wrong']));
  const flow = async ({ step }) => void (answer = await step('all', Fields, {}, { validate }));

  let stage;
  const find = (selector) => stage.container.querySelector(selector);
  const submit = () => find('form').requestSubmit();
  const mounting = await time(() => {
    stage = mount(<Wizard flow={flow} />);
    return until(() => find('input'));
  });
  await sleep(20);
  const input = find('input');
  const typing = await time(() => {
    for (let length = 1; length <= KEYSTROKES; length++) {
      setValue.call(input, 'x'.repeat(length));
      flushSync(() => input.dispatchEvent(new Event('input', { bubbles: true })));
    }
  });
  const refusing = await time(() => (submit(), until(() => find('[aria-invalid]'))));
  check(stage.container.querySelectorAll('[aria-invalid]').length === count, 'not all refused');
  await sleep(20);
  refuses = false;
  const submitting = await time(() => (submit(), until(() => answer)));
  check(answer.field0.length === KEYSTROKES, 'not what was typed');
  stage.unmount();
  return {
    Mounting: mounting,
    'A keystroke': typing / KEYSTROKES,
    'Refusing every field': refusing,
    Submitting: submitting,
  };
}

/** The samples for 50 and for 500 fields. */
export const forms = () =>
  interleave({ small: () => measureForm(50), large: () => measureForm(500) }, 9);
