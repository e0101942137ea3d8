import { render, screen } from '@testing-library/react';
import { StepForm, useWizard, Wizard } from 'react-deferred-ui';
import { vi } from 'vitest';
import { click, fill, flush, renderApp } from '../support/app';

/** The `step` prop of the step that rendered last. */
export const latest = { step: undefined };

/** A step with one field, which is named after the step. */
export function Text({ step }) {
  latest.step = step;
  return (
    <StepForm title={`Step ${step.id}`} read={(data) => data.get('text')}>
      <input name="text" aria-label={step.id} defaultValue={step.draft} />
    </StepForm>
  );
}

/** A step with no controls at all. */
export function Bare({ step }) {
  latest.step = step;
  return <h2>{`Step ${step.id}`}</h2>;
}

export const field = (id) => screen.getByRole('textbox', { name: id });
export const shownStep = () =>
  screen.queryByRole('heading', { name: /^Step / })?.textContent.slice('Step '.length);

/** Types into the step `id`, and presses Next. */
export async function answer(id, text) {
  await fill(field(id), text);
  await click('Next');
}

/** Runs a flow in a modal. */
export async function openWizard(flow, options, providerProps) {
  const app = renderApp(providerProps, function useMore() {
    return { runWizard: useWizard() };
  });
  const call = app.runWizard(flow, options);
  void call.outcome;
  await flush();
  return { app, call };
}

/** Runs a flow in the page. */
export async function renderWizard(flow, props) {
  const callbacks = { onComplete: vi.fn(), onDismiss: vi.fn(), onError: vi.fn() };
  const view = render(<Wizard flow={flow} {...callbacks} {...props} />);
  await flush();
  return { ...callbacks, unmount: () => flush(view.unmount) };
}

export const persist = { key: 'wizard', version: 1 };
export const stored = () => sessionStorage.getItem(persist.key);
export const notices = () =>
  [...document.querySelectorAll('.rdu-notice')].map(({ textContent }) => textContent);

/** A step that shows its `total` prop. */
export function Review({ step, total }) {
  latest.step = step;
  return (
    <StepForm title={`Step ${step.id}`}>
      <output>{total}</output>
    </StepForm>
  );
}

/** Runs a saved flow in the page. `update` changes its props, and `reload` mounts it afresh. */
export async function renderSaved(flow, firstProps) {
  const callbacks = { onComplete: vi.fn(), onDismiss: vi.fn(), onError: vi.fn() };
  let props = firstProps;
  const tree = () => <Wizard flow={flow} persist={persist} {...callbacks} {...props} />;
  const view = render(tree());
  await flush();
  async function update(changes) {
    props = { ...props, ...changes };
    view.rerender(tree());
    await flush();
  }
  async function reload(changes) {
    view.rerender(null);
    await flush();
    await update(changes);
  }
  return { ...callbacks, update, reload };
}
