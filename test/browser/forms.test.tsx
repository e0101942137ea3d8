import * as Popover from '@radix-ui/react-popover';
import { createDeferred, StepForm, useConfirm, useWizard, Wizard } from 'react-deferred-ui';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { click, press, type } from './support/input';
import {
  addStyle,
  cleanUp,
  find,
  focused,
  frames,
  gone,
  isOnTop,
  render,
  shown,
  track,
} from './support/page';

const persist = { key: 'wizard', version: 1 };
const query = (selector) => document.querySelector(selector);
const heading = () => query('.rdu-step:not([hidden]) .rdu-step-title')?.textContent;
const shows = async (id) => [await expect.poll(heading).toBe(id), await frames()];
const alerts = (text) => expect.poll(() => query('[role=alert]')?.textContent).toBe(text);
const declined = () => Promise.reject(new Error('Declined'));

/** A step with a text field for each of `names`, and then `more`. */
const formOf = (names, more, formProps) =>
  function Form({ step }) {
    return (
      <StepForm title={step.id} {...formProps}>
        {names.map((name) => (
          <input key={name} name={name} aria-label={name} defaultValue={step.draft?.[name]} />
        ))}
        {more}
      </StepForm>
    );
  };
const [Text, Review] = [formOf(['text']), formOf([])];

async function retype(name, text) {
  const field = query(`[name=${name}]`);
  field.focus();
  field.select();
  await type(text);
}

/** Presses a button by keyboard: WebKit's driver takes clicks on one spot for a double click. */
async function activate(name) {
  find(name).focus();
  await press('Enter');
}

/** Mounts a saved wizard. `reload` keeps only what is in the storage. */
function open(flow, props) {
  const onComplete = vi.fn();
  const mount = () =>
    render(<Wizard flow={flow} persist={persist} onComplete={onComplete} {...props} />);
  mount();
  return {
    result: () => vi.waitUntil(() => onComplete.mock.calls[0]?.[0]),
    async reload() {
      const text = sessionStorage.getItem('wizard');
      await cleanUp();
      if (text) sessionStorage.setItem('wizard', text);
      mount();
    },
  };
}

describe('a declined payment and a reload', () => {
  async function decline(options) {
    const pay = vi.fn(declined);
    const { reload } = open(async ({ step, commit }) => {
      await step('card', Text, {}, options);
      await step('review', Review);
      await commit('pay', pay);
    });
    await shows('card');
    await retype('text', '1');
    await press('Enter');
    await shows('review');
    await activate('Next');
    await alerts('Declined');
    await reload();
    return pay;
  }

  it('show the review step after another secret card', async () => {
    const pay = await decline({ secret: true });
    await shows('card');
    await retype('text', '2');
    await press('Enter');
    await shows('review');
    expect(pay).toHaveBeenCalledOnce();
  });

  it('show the failure again, with Retry', async () => {
    const pay = await decline();
    await alerts('Declined');
    expect([pay.mock.calls.length, !!find('Retry')]).toEqual([1, true]);
  });
});

it('asks for the carrier again when the country has changed after a reload', async () => {
  const Where = formOf(
    ['country'],
    <input type="hidden" name="site" value="https://example.com" />,
  );
  // A URL cannot be stored, so the step is asked again.
  const validate = z.object({
    country: z.string(),
    site: z.string().transform((url) => new URL(url)),
  });
  const { reload } = open(async ({ step }) => {
    const { country } = await step('where', Where, {}, { validate });
    await step('carrier', Text, { country });
    await step('review', Review);
  });
  await shows('where');
  await retype('country', 'no');
  await press('Enter');
  await shows('carrier');
  await press('Enter');
  await shows('review');
  await reload();
  await shows('where');
  await retype('country', 'us');
  await press('Enter');
  await shows('carrier');
});

describe('files', () => {
  const FILES = ['a.txt', 'b.txt'].map((name) => new File([name], name));
  // No driver here can work the system's file picker.
  function choose(files) {
    const transfer = new DataTransfer();
    files.forEach((file) => transfer.items.add(file));
    query('[type=file]').files = transfer.files;
    query('[type=file]').dispatchEvent(new Event('change', { bubbles: true }));
  }
  const upload = <input type="file" name="cv" multiple aria-label="CV" />;
  const twoSteps =
    (Form) =>
    async ({ step }) => [await step('form', Form), await step('review', Review)];

  it('are all there after Back and Next, with every ticked box', async () => {
    const boxes = [...'xyz'].map((value) => (
      <input key={value} type="checkbox" name="topics" value={value} defaultChecked />
    ));
    const { result } = open(twoSteps(formOf([], [...boxes, <p key="upload">{upload}</p>])));
    await shows('form');
    choose(FILES);
    for (const [name, id] of [
      ['Next', 'review'],
      ['Back', 'form'],
      ['Next', 'review'],
    ]) {
      await activate(name);
      await shows(id);
    }
    await activate('Next');
    const [{ cv, topics }] = await result();
    expect([topics, await Promise.all(cv.map((file) => file.text()))]).toEqual([
      [...'xyz'],
      ['a.txt', 'b.txt'],
    ]);
  });

  it('are asked again after a reload, and the text beside them is kept', async () => {
    const { reload } = open(twoSteps(formOf(['text'], upload)));
    await shows('form');
    choose(FILES);
    await retype('text', 'kept');
    await press('Enter');
    await shows('review');
    await reload();
    await shows('form');
    expect([query('[name=text]').value, query('[type=file]').files.length]).toEqual(['kept', 0]);
  });

  it.each([
    ['without read', undefined],
    ['with read', Object.fromEntries],
  ])('that were never chosen change neither what is saved nor the key, %s', async (_, read) => {
    const pay = vi.fn(declined);
    const Form = formOf(['text'], upload, { read });
    const { reload } = open(async ({ step, commit }) =>
      commit('pay', pay, await step('form', Form)),
    );
    await shows('form');
    await retype('text', 'kept');
    await press('Enter');
    await alerts('Declined');
    await reload();
    await alerts('Declined');
    await activate('Retry');
    await expect.poll(() => pay.mock.calls.length).toBe(2);
    await alerts('Declined');
    await activate('Back');
    await shows('form');
    expect(query('[name=text]').value).toBe('kept');
    await activate('Next');
    await expect.poll(() => pay.mock.calls.length).toBe(3);
    expect(new Set(pay.mock.calls.map(([{ idempotencyKey }]) => idempotencyKey)).size).toBe(1);
  });
});

it('takes Enter for Next, not for the Skip button before it', async () => {
  const Form = formOf(
    ['text'],
    <button name="skip" value="yes">
      Skip
    </button>,
  );
  const { result } = open(({ step }) => step('form', Form));
  await shows('form');
  await retype('text', 'typed');
  await press('Enter');
  expect(await result()).toEqual({ text: 'typed' });
});

it('answers with a typo that was corrected during the validation', async () => {
  const check = createDeferred();
  const { result } = open(({ step }) => step('form', Text, {}, { validate: () => check.promise }));
  await shows('form');
  await retype('text', 'typ');
  await press('Enter', 'o');
  check.resolve();
  await frames();
  await press('Enter');
  expect(await result()).toEqual({ text: 'typo' });
});

it('stays for the submit of a form in a popover', async () => {
  const onSubmit = vi.fn((event) => event.preventDefault());
  const coupon = (
    <Popover.Root>
      <Popover.Trigger>Coupon</Popover.Trigger>
      <Popover.Portal>
        <Popover.Content>
          <form onSubmit={onSubmit}>
            <input aria-label="Code" />
          </form>
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
  const Form = formOf([], coupon);
  open(async ({ step }) => [await step('form', Form), await step('review', Review)]);
  await shows('form');
  await click(find('Coupon'));
  await expect.poll(focused).toBe('Code');
  await press('Enter');
  await frames();
  expect([onSubmit.mock.calls.length, heading()]).toEqual([1, 'form']);
});

it('names, marks and links each of three bad fields, and focuses the first', async () => {
  const names = ['name', 'email', 'city'];
  const validate = z.object(
    Object.fromEntries(names.map((name) => [name, z.string().min(1, 'Missing.')])),
  );
  const Form = formOf(names);
  open(({ step }) => step('form', Form, {}, { validate }));
  await shows('form');
  await activate('Next');
  await alerts('name Missing.email Missing.city Missing.');
  await expect.poll(focused).toBe('name');
  expect(document.querySelectorAll('[aria-invalid=true]')).toHaveLength(3);
  await click(find('city Missing.', 'a'));
  expect(focused()).toBe('city');
});

it('keeps the messages off the field that Tab leads to', async () => {
  const names = [...'abcdefghijklmnop'];
  const Form = formOf(names, null, { className: 'long' });
  addStyle('.long input { display: block; margin: 30px 0 }');
  open(({ step }) =>
    step('form', Form, {}, { validate: () => ({ a: 'No.', b: 'No.', c: 'No.' }) }),
  );
  await shows('form');
  await activate('Next');
  await expect.poll(focused).toBe('a');
  for (const name of names.slice(1)) {
    await press('Tab');
    await expect.poll(() => [focused(), isOnTop(document.activeElement)]).toEqual([name, true]);
  }
});

describe('in a modal', () => {
  async function openModal(flowWith, options) {
    let call;
    function Opener() {
      const [run, confirm] = [useWizard(), useConfirm()];
      return <button onClick={() => (call = track(run(flowWith(confirm), options)))}>Open</button>;
    }
    render(<Opener />);
    await click(find('Open'));
    await shows('form');
    return call;
  }
  const around =
    (write) =>
    async ({ step, commit }) => {
      await step('form', Text);
      await commit('save', write);
      await step('review', Review);
    };

  it('ends after a commit during which the time ran out', async () => {
    const write = () => new Promise((done) => setTimeout(done, 2000));
    const call = await openModal(() => around(write), { timeout: 2000 });
    await press('Enter');
    await expect.poll(() => find('Next').ariaBusy).toBe('true');
    await gone();
    expect(call.state).toBe('timeout');
  });

  it('is back at the step after Escape on a confirm inside a commit', async () => {
    await openModal((confirm) => around(() => confirm({ title: 'Sure?', throwOnDismiss: true })));
    await press('Enter');
    await shown(2);
    await press('Escape');
    await shown(1);
    expect([heading(), query('[role=alert]'), find('Next').ariaBusy]).toEqual(['form', null, null]);
  });
});

it('saves to IndexedDB, resumes from it, and erases it', async () => {
  const opening = indexedDB.open(`wizards ${Math.random()}`);
  opening.onupgradeneeded = () => opening.result.createObjectStore('progress');
  const database = new Promise((done) => (opening.onsuccess = () => done(opening.result)));
  async function access(act) {
    const transaction = (await database).transaction('progress', 'readwrite');
    const request = act(transaction.objectStore('progress'));
    await new Promise((done) => (transaction.oncomplete = done));
    return request.result;
  }
  const storage = {
    getItem: (key) => access((store) => store.get(key)),
    setItem: (key, text) => access((store) => store.put(text, key)),
    removeItem: (key) => access((store) => store.delete(key)),
  };
  const flow = async ({ step }) => [await step('one', Text), await step('two', Text)];
  const { reload, result } = open(flow, { persist: { ...persist, storage } });
  await shows('one');
  await retype('text', 'a');
  await press('Enter');
  await shows('two');
  await type('half');
  await reload();
  await shows('two');
  await activate('Next');
  expect(await result()).toEqual([{ text: 'a' }, { text: 'half' }]);
  await expect.poll(() => storage.getItem('wizard')).toBeUndefined();
});
