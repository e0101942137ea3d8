import { useState } from 'react';
import {
  ConfirmProvider,
  Button,
  Field,
  StepForm,
  useConfirm,
  useWizard,
  type Flow,
  type StepProps,
} from 'react-deferred-ui';
import 'react-deferred-ui/styles.css';

const FEES = { Centre: 120, 'Outer ring': 45 };
type Zone = keyof typeof FEES;
type Vehicle = { plate: string; isElectric: boolean };
type Answers = Vehicle & { name: string; zone: Zone | undefined };

async function application(flow: Flow) {
  const { name } = await flow.step(
    'applicant',
    ApplicantStep,
    {},
    {
      validate: ({ name }) => ({ name: name.trim() ? undefined : 'Enter your name.' }),
    },
  );
  const vehicle = await flow.step(
    'vehicle',
    VehicleStep,
    {},
    {
      validate: ({ plate }) => ({ plate: plate.trim() ? undefined : 'Enter the number plate.' }),
    },
  );
  // An electric car parks free in every zone.
  const zone = vehicle.isElectric ? undefined : (await flow.step('zone', ZoneStep)).zone;
  const answers = { name, ...vehicle, zone };
  await flow.step('summary', Summary, answers);
  await flow.commit('send', ({ idempotencyKey }) => send(answers, idempotencyKey), {
    strict: true,
  });
}

const SaveAndExit = ({ step }: { step: { pause(): void } }) => (
  <Button onClick={step.pause}>Save and exit</Button>
);

const ApplicantStep = ({ step }: StepProps<{ name: string }>) => (
  <StepForm step={step} title="Who is applying?" footer={<SaveAndExit step={step} />}>
    <Field name="name" label="Full name" />
  </StepForm>
);

const VehicleStep = ({ step }: StepProps<Vehicle>) => (
  <StepForm step={step} title="Your vehicle" footer={<SaveAndExit step={step} />}>
    <Field name="plate" label="Number plate" />
    <Field name="isElectric" label="It is electric" type="checkbox" />
  </StepForm>
);

const ZONES = Object.entries(FEES).map(([value, fee]) => ({ value, label: `${value}, €${fee}` }));
const ZoneStep = ({ step }: StepProps<{ zone: Zone }>) => (
  <StepForm step={step} title="Where do you park?" footer={<SaveAndExit step={step} />}>
    <Field name="zone" label="Zone" type="radio" options={ZONES} required />
  </StepForm>
);

function Summary({ step, name, plate, isElectric, zone }: StepProps & Answers) {
  const row = (id: string, text: string) => (
    <li>
      {text}
      <Button aria-label={`Change the ${id}`} onClick={() => step.edit(id)}>
        Change
      </Button>
    </li>
  );
  return (
    <StepForm title="Check your answers" nextLabel="Send" footer={<SaveAndExit step={step} />}>
      <ul className="rows">
        {row('applicant', `Name: ${name}`)}
        {row('vehicle', `Vehicle: ${plate}, ${isElectric ? 'electric' : 'not electric'}`)}
        {zone && row('zone', `Zone: ${zone}`)}
        <li>{`Fee: €${zone ? FEES[zone] : 0} a year`}</li>
      </ul>
    </StepForm>
  );
}

// These two stand in for your server. Two tabs send the same key, so it gets one application.
const listSent = (): Record<string, Answers> => JSON.parse(localStorage.sentPermits ?? '{}');
async function send(answers: Answers, key: string) {
  await new Promise((done) => setTimeout(done, 600));
  localStorage.sentPermits = JSON.stringify({ [key]: answers, ...listSent() });
}

const outline = ['Applicant', 'Vehicle', 'Zone', 'Summary'].map((label) => ({
  id: label.toLowerCase(),
  label,
}));

// In your app, put the user's id into the key.
const KEY = 'permit-user-1';
const readPage = () => ({ isSaved: !!localStorage.getItem(KEY), sent: Object.entries(listSent()) });

function Permits() {
  const [runWizard, confirm] = [useWizard(), useConfirm()];
  const [{ isSaved, sent }, setPage] = useState(readPage);

  async function apply() {
    await runWizard(application, {
      title: 'Parking permit',
      outline,
      // Unlike the default sessionStorage, localStorage outlasts the tab.
      persist: { key: KEY, version: 1, storage: localStorage },
      beforeDismiss: () =>
        confirm({ title: 'Discard your application?', confirmLabel: 'Discard', tone: 'danger' }),
    });
    setPage(readPage());
  }

  return (
    <section className="card">
      <h1>Parking permits</h1>
      <div role="status">
        {sent.map(([key, { plate }]) => (
          <p key={key}>{`Your application for ${plate} was sent.`}</p>
        ))}
        <p>
          {isSaved
            ? 'Your application is saved in this browser.'
            : 'You can stop at any time, even close the tab, and go on later.'}
        </p>
      </div>
      <button className="button" onClick={apply}>
        {isSaved ? 'Continue' : 'Apply'}
      </button>
    </section>
  );
}

export default function App() {
  return (
    <ConfirmProvider>
      <Permits />
    </ConfirmProvider>
  );
}
