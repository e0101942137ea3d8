// A long form. The address chooses its storage and its version.
import { useState } from 'react';
import { StepForm, Wizard, type Flow, type StepProps } from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';
import { useForm } from 'react-hook-form';
import { storage as indexedDb } from '../examples/indexed-db';
import { storage as server } from '../examples/server-storage';
import { TripStep } from '../examples/tanstack-form-step';

type Person = { name: string; age: number; born: Date; photo: FileList };

function PersonStep({ step }: StepProps<Person>) {
  const { born, ...draft } = step.draft ?? ({} as Partial<Person>);
  const { register, handleSubmit, getValues } = useForm<Person>({ defaultValues: draft });
  return (
    <form onSubmit={handleSubmit(step.next)} onChange={() => step.saveDraft(getValues())}>
      <input aria-label="Name" {...register('name')} />
      <input aria-label="Age" type="number" {...register('age', { valueAsNumber: true })} />
      <input
        aria-label="Born"
        type="date"
        defaultValue={born?.toJSON()?.slice(0, 10)}
        {...register('born', { valueAsDate: true })}
      />
      <input aria-label="Photo" type="file" {...register('photo')} />
      <button>Next</button>
    </form>
  );
}

function NoteStep({ step }: StepProps<string> & { hint: string }) {
  return (
    <StepForm step={step} read={(data) => String(data.get('note'))}>
      <input aria-label="Note" name="note" defaultValue={step.draft} />
      <button type="button" onClick={step.pause}>
        Save and exit
      </button>
    </StepForm>
  );
}

async function application(flow: Flow) {
  const { age, born, photo } = await flow.step('person', PersonStep);
  const { nights, start } = await flow.step('trip', TripStep);
  await flow.step('note', NoteStep, { hint: 'Anything else?' });
  await flow.commit('send', async () => {
    if (!(await fetch('/api/send', { method: 'POST' })).ok) throw new Error('Not sent');
  });
  return `${age} ${born.getUTCFullYear()} ${photo.length} ${nights} ${start?.getUTCFullYear()}`;
}

const params = new URLSearchParams(location.search);
const persist = {
  key: 'application',
  version: Number(params.get('version') ?? 1),
  storage: params.get('storage') === 'server' ? server : indexedDb,
  migrate: ({ drafts }: { drafts: Record<string, unknown> }) => ({ person: drafts.person }),
};
const outline = ['person', 'trip', 'note'].map((id) => ({ id, label: id }));

export default function Application() {
  const [ending, setEnding] = useState('');
  return (
    <>
      <Wizard
        flow={application}
        {...{ persist, outline }}
        onComplete={setEnding}
        onDismiss={setEnding}
      />
      <output>{ending}</output>
    </>
  );
}
