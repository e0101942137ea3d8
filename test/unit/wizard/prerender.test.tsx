import { fireEvent, render, screen } from '@testing-library/react';
import { useState } from 'react';
import { renderToString } from 'react-dom/server';
import { Field, StepForm, Wizard } from 'react-deferred-ui';
import { Wizard as HeadlessWizard } from 'react-deferred-ui/headless';
import { useForm } from 'react-hook-form';
import { describe, expect, it, vi } from 'vitest';
import { takeConsole } from '../../support/console';
import { click, fill, flush } from '../support/app';
import { answer, field, persist, renderSaved, shownStep, stored, Text } from './support';

const twoSteps = async ({ step }) => [await step('a', Text), await step('b', Text)];
const toHtml = (props) => renderToString(<Wizard prerender flow={twoSteps} {...props} />);

/** Puts the server's HTML into the page. Returns the function that hydrates it. */
function serve(props) {
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = toHtml(props);
  // In jsdom, react-hook-form takes this server for a browser, of which React 18 warns.
  expect(takeConsole().filter((text) => !/useLayoutEffect.*\n\s+at Step /s.test(text))).toEqual([]);
  return async function hydrate() {
    const onRecoverableError = vi.fn();
    render(<Wizard prerender flow={twoSteps} {...props} />, {
      container,
      hydrate: true,
      onRecoverableError,
    });
    await flush();
    expect(onRecoverableError).not.toHaveBeenCalled();
  };
}

function slowStorage(text = null) {
  let resolve, reject;
  const promise = new Promise((...settlers) => ([resolve, reject] = settlers));
  const storage = {
    getItem: () => promise.then(() => text),
    setItem: (_, next) => (text = next),
    removeItem() {},
  };
  return {
    persist: { ...persist, storage },
    arrive: () => flush(resolve),
    fail: (error) => flush(() => reject(error)),
    read: () => text,
  };
}

describe("the server's HTML", () => {
  it('has the first step, its place in the outline, and no Suspense boundary', () => {
    const html = toHtml({ outline: [{ id: 'a', label: 'First' }] });
    expect(html).toContain('Step a');
    expect(html).toContain('aria-current="step"');
    expect(html).toContain('method="dialog"');
    expect(html).not.toContain('Loading');
    expect(html).not.toContain('<!--$');
  });

  it('has the first step in the headless entry', () => {
    const flow = ({ step }) => step('a', () => 'First step');
    const frame = ({ children }) => children;
    expect(renderToString(<HeadlessWizard prerender {...{ flow, frame }} />)).toBe('First step');
  });

  it.each([
    ['without prerender', { prerender: false }],
    ['if stepId names another step', { stepId: 'b' }],
    [
      'if the flow awaits something else first',
      { flow: async (flow) => [await 1, await twoSteps(flow)] },
    ],
    ['if the flow throws', { flow: () => Promise.reject(new Error('Later')) }],
  ])('says Loading %s', (_, props) => {
    expect(toHtml(props)).toContain('Loading');
  });

  it('runs no load', () => {
    const read = vi.fn();
    expect(toHtml({ flow: ({ load }) => load('user', read) })).toContain('Loading');
    expect(read).not.toHaveBeenCalled();
  });
});

it('keeps the same elements, and reports the first step once', async () => {
  const [onEvent, onStepChange] = [vi.fn(), vi.fn()];
  const hydrate = serve({ onEvent, onStepChange, persist });
  const input = field('a');
  await hydrate();
  expect(field('a')).toBe(input);
  expect(onEvent.mock.calls).toEqual([[expect.objectContaining({ type: 'step', id: 'a' })]]);
  expect(onStepChange.mock.calls).toEqual([['a', { index: 0, replace: true }]]);
  await answer('a', 'one');
  await click('Back');
  expect(field('a')).toHaveValue('one');
});

const fields = (
  <>
    <Field name="name" label="Name" />
    <Field name="note" label="Note" type="textarea" defaultValue="Hello" />
    <Field name="news" label="News" type="checkbox" />
    <Field
      name="city"
      label="City"
      options={['Oslo', 'Tokyo'].map((it) => ({ value: it, label: it }))}
    />
  </>
);

describe.each([
  ['Fields', () => <StepForm>{fields}</StepForm>],
  [
    'Fields and react-hook-form',
    function Step() {
      const form = useForm({
        defaultValues: { name: '', note: 'Hello', news: false, city: 'Oslo' },
      });
      return <StepForm form={form}>{fields}</StepForm>;
    },
  ],
  [
    'registered inputs',
    function Step() {
      const form = useForm({
        defaultValues: { name: '', note: 'Hello', news: false, city: 'Oslo' },
      });
      return (
        <StepForm form={form}>
          <input aria-label="Name" {...form.register('name')} />
          <textarea aria-label="Note" {...form.register('note')} />
          <input aria-label="News" type="checkbox" {...form.register('news')} />
          <select aria-label="City" {...form.register('city')}>
            <option>Oslo</option>
            <option>Tokyo</option>
          </select>
        </StepForm>
      );
    },
  ],
])('what is entered before hydration, into %s,', (_, Step) => {
  const flow = ({ step }) => step('a', Step);
  const entered = { name: 'ann', note: 'Bye', news: true, city: 'Tokyo' };
  function enter() {
    screen.getByLabelText('Name').value = 'ann';
    screen.getByLabelText('Note').value = 'Bye';
    screen.getByLabelText('News').checked = true;
    screen.getByLabelText('City').value = 'Tokyo';
  }

  it('is shown, saved and sent', async () => {
    const onComplete = vi.fn();
    const hydrate = serve({ flow, onComplete, persist });
    enter();
    await hydrate();
    expect(screen.getByLabelText('Name')).toHaveValue('ann');
    expect(stored()).toContain('ann');
    await click('Next');
    expect(onComplete).toHaveBeenCalledWith(entered);
  });

  it('is saved once a slow storage has answered', async () => {
    const slow = slowStorage();
    const hydrate = serve({ flow, persist: slow.persist });
    enter();
    await hydrate();
    await slow.arrive();
    expect(slow.read()).toContain('ann');
  });

  it('is replaced by a saved draft', async () => {
    const earlier = render(<Wizard flow={flow} persist={persist} />);
    await flush();
    await fill(screen.getByLabelText('Name'), 'saved');
    await flush(earlier.unmount);
    const onComplete = vi.fn();
    const hydrate = serve({ flow, onComplete, persist });
    enter();
    await hydrate();
    await click('Next');
    expect(onComplete).toHaveBeenCalledWith({
      name: 'saved',
      note: 'Hello',
      news: false,
      city: 'Oslo',
    });
  });
});

it('gives a controlled input the text that was typed before hydration', async () => {
  function Step() {
    const [text, setText] = useState('');
    return (
      <input
        aria-label={`Has "${text}"`}
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
    );
  }
  const hydrate = serve({ flow: ({ step }) => step('a', Step) });
  field('Has ""').value = 'ann';
  await hydrate();
  expect(field('Has "ann"')).toHaveValue('ann');
});

it('fires no event for a control that the user has not touched', async () => {
  const onChange = vi.fn();
  const Step = () => (
    <StepForm onChange={onChange}>
      {fields}
      <input type="range" />
      <input type="color" />
      <input type="hidden" value="token" />
    </StepForm>
  );
  await serve({ flow: ({ step }) => step('a', Step) })();
  expect(onChange).not.toHaveBeenCalled();
  await flush(() => fireEvent.click(screen.getByLabelText('News')));
  expect(onChange).toHaveBeenCalledOnce();
});

it('ignores Next and Cancel until the wizard is ready', async () => {
  const slow = slowStorage();
  const onDismiss = vi.fn();
  await serve({ persist: slow.persist, onDismiss })();
  await answer('a', 'early');
  await click('Cancel');
  await slow.arrive();
  expect(onDismiss).not.toHaveBeenCalled();
  expect(field('a')).toHaveValue('early');
  await click('Next');
  expect(shownStep()).toBe('b');
});

it('keeps what was typed when the saved progress cannot be read', async () => {
  const slow = slowStorage();
  await serve({ persist: slow.persist })();
  await fill(field('a'), 'early');
  await slow.fail(new Error('Offline'));
  await click('Continue without saving');
  expect(field('a')).toHaveValue('early');
});

it('resumes at a later step', async () => {
  const app = await renderSaved(twoSteps, { prerender: true });
  await answer('a', 'one');
  await app.reload();
  expect(shownStep()).toBe('b');
});
