import { createDeferred, DialogForm, Field } from 'react-deferred-ui';
import { useForm } from 'react-hook-form';
import { expect, it, vi } from 'vitest';
import { centreOf, click, input, moveTo, press, type } from './support/input';
import { find, frames, gone, render, shown, track } from './support/page';

const named = (name) => document.querySelector(`[name="${name}"]`);

async function openForm(fields, props) {
  const Edit = () => (
    <DialogForm title="Edit" {...props}>
      {fields}
    </DialogForm>
  );
  const call = track(render().open(Edit));
  await shown();
  return call;
}

it("works with names that shadow the form's properties", async () => {
  const names = [
    'elements',
    'length',
    'action',
    'id',
    'closest',
    'querySelectorAll',
    'getRootNode',
    'textContent',
  ];
  const validate = vi.fn().mockReturnValueOnce({ elements: 'Wrong.', id: 'Wrong.' });
  const call = await openForm(
    names.map((name) => <Field key={name} name={name} label={name} defaultValue="a" />),
    { validate },
  );
  await press('Enter');
  await expect.poll(() => named('id').ariaInvalid).toBe('true');
  await press('Enter');
  await gone();
  expect(call.state).toEqual(Object.fromEntries(names.map((name) => [name, 'a'])));
});

it('refuses a number that the browser cannot read, also with noValidate', async () => {
  const call = await openForm(<Field name="count" label="Count" type="number" />, {
    noValidate: true,
  });
  await type('-');
  await press('Enter');
  await expect.poll(() => named('count').ariaInvalid).toBe('true');
  expect(call.state).toBe('pending');
});

it('ignores keys and clicks during a write, keeps the focus, and takes them again after a failure', async () => {
  const request = createDeferred();
  await openForm(
    <>
      <Field name="name" label="Name" />
      <Field name="isActive" label="Active" type="checkbox" />
    </>,
    { submit: () => request.promise },
  );
  await press('a', 'Enter');
  await expect.poll(() => find('OK').ariaBusy).toBe('true');
  await type('b');
  expect(document.activeElement).toBe(named('name'));
  await click(named('isActive'));
  expect([named('name').value, named('isActive').checked]).toEqual(['a', false]);
  request.reject(new Error('No'));
  await expect.poll(() => find('OK').ariaBusy).toBeNull();
  named('name').focus();
  await type('c');
  expect(named('name').value).toContain('c');
});

it('does not move a button between the press and the release for an error on blur', async () => {
  function Edit() {
    const form = useForm({ mode: 'onBlur' });
    return (
      <DialogForm title="Edit" form={form}>
        <Field label="Name" {...form.register('name', { required: 'Enter a name.' })} />
        <button type="button">Help</button>
      </DialogForm>
    );
  }
  render().open(Edit);
  await shown();
  const before = centreOf(find('Help'));
  await input(moveTo(before), ['down', 1]);
  await frames();
  expect(centreOf(find('Help'))).toEqual(before);
  await input(['up', 1]);
  await expect.poll(() => centreOf(find('Help'))).not.toEqual(before);
});
