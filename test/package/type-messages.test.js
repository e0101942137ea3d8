import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';

it("suggests the right name for a field's wrong one", () => {
  const folder = join(import.meta.dirname, '.generated/names');
  const file = join(folder, 'step.tsx');
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    file,
    `import { StepForm, type StepProps } from 'react-deferred-ui';
    export const Step = ({ step }: StepProps<{ email: string; address: { city: string } }>) => (
      <StepForm step={step}>
        {({ Field }) => <><Field name="emial" label="" /><Field name="address.ctiy" label="" /></>}
      </StepForm>
    );`,
  );
  const program = ts.createProgram([file], {
    strict: true,
    skipLibCheck: true,
    types: [],
    jsx: ts.JsxEmit.ReactJSX,
    module: ts.ModuleKind.NodeNext,
  });
  expect(ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText)).toEqual([
    expect.stringContaining(`Did you mean '"email"'?`),
    expect.stringContaining(`Did you mean '"address.city"'?`),
  ]);
});
