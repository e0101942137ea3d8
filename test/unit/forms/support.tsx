import { screen } from '@testing-library/react';
import { createContext, useContext, useState } from 'react';
import { DialogForm } from 'react-deferred-ui';
import { click, flush, renderApp } from '../support/app';
import { renderSaved, Text } from '../wizard/support';

export const field = (name) => screen.getByLabelText(name);
export const toggle = (name) => flush(() => field(name).click());
export const optionsOf = (...values) => values.map((value) => ({ value, label: value }));

/** Opens a `DialogForm` whose children are `renderFields(data)`. `receive` gives it other data. */
export async function openForm(renderFields, formProps, firstData) {
  const Edit = ({ data }) => (
    <DialogForm title="Edit" {...formProps}>
      {renderFields(data)}
    </DialogForm>
  );
  const call = renderApp().open(Edit, { data: firstData });
  await flush();
  return {
    call,
    receive: (data) => flush(() => call.update({ data })),
    submit: async () => (await click('OK'), call),
  };
}

const DataContext = createContext(undefined);

/** What `receive` has given to the step since it mounted. */
export const useLateData = () => useContext(DataContext);

/** Runs a saved wizard with `Step` and one step after it. */
export async function startStep(Step, options = {}) {
  let setData;
  function WithData(props) {
    const [data, set] = useState();
    setData = set;
    return (
      <DataContext.Provider value={data}>
        <Step {...props} />
      </DataContext.Provider>
    );
  }
  const wizard = await renderSaved(async ({ step }) => {
    const values = await step('form', WithData, {}, options);
    await step('next', Text);
    return values;
  });
  async function finish() {
    await click('Next');
    await click('Next');
    return wizard.onComplete.mock.calls[0]?.[0];
  }
  return { ...wizard, finish, receive: (data) => flush(() => setData(data)) };
}

/** The two ways to leave a step and come back. */
export const RETURNS = [
  ['Back', async () => [await click('Next'), await click('Back')]],
  ['a reload', ({ reload }) => reload()],
];
