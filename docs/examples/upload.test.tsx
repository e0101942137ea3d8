import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Field, StepForm, Wizard } from 'react-deferred-ui';
import { expect, it, vi } from 'vitest';

const Upload = () => (
  <StepForm>
    <Field name="file" label="File" type="file" required />
  </StepForm>
);

it('answers with the uploaded file', async () => {
  const onComplete = vi.fn();
  render(<Wizard flow={({ step }) => step('upload', Upload)} onComplete={onComplete} />);
  const input = await screen.findByLabelText<HTMLInputElement>('File');
  const file = new File(['a,b'], 'table.csv');
  await userEvent.upload(input, file);
  // jsdom's own validation does not see the file.
  input.form!.noValidate = true;
  await userEvent.click(screen.getByText('Next'));
  await waitFor(() => expect(onComplete.mock.calls[0]?.[0].file).toBe(file));
});
