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

/** Stands in for a request to your server. */
const request = () => new Promise((done) => setTimeout(done, 600));

async function application(flow: Flow) {
  const { name } = await flow.step('applicant', Applicant);
  const { plate, isElectric } = await flow.step('vehicle', Vehicle);
  // The fee for an electric car does not depend on the zone.
  const zone = isElectric ? undefined : await flow.step('zone', Zone);
  await flow.step('summary', Summary, { name, plate, fee: zone?.fee ?? 0 });
  await flow.commit('send', request);
  return plate;
}

const SaveAndExit = ({ pause }: { pause(): void }) => (
  <Button onClick={pause}>Save and exit</Button>
);

const Applicant = ({ step }: StepProps<{ name: string }>) => (
  <StepForm title="Who is applying?" footer={<SaveAndExit pause={step.pause} />}>
    <Field name="name" label="Full name" required />
  </StepForm>
);

const Vehicle = ({ step }: StepProps<{ plate: string; isElectric: boolean }>) => (
  <StepForm title="Your vehicle" footer={<SaveAndExit pause={step.pause} />}>
    <Field name="plate" label="Number plate" required />
    <Field name="isElectric" label="It is electric" type="checkbox" />
  </StepForm>
);

const ZONES = [
  { label: 'Centre, €120', value: 120 },
  { label: 'Outer ring, €45', value: 45 },
];
const Zone = ({ step }: StepProps<{ fee: number }>) => (
  <StepForm step={step} title="Where do you park?">
    <Field name="fee" label="Zone" options={ZONES} />
  </StepForm>
);

type Answers = { name: string; plate: string; fee: number };
const Summary = ({ step, name, plate, fee }: StepProps & Answers) => (
  <StepForm title="Check your answers" nextLabel="Send">
    <ul className="rows">
      <li>
        {name}
        <Button onClick={() => step.edit('applicant')}>Change name</Button>
      </li>
      <li>
        {plate}
        <Button onClick={() => step.edit('vehicle')}>Change vehicle</Button>
      </li>
      <li>€{fee} a year</li>
    </ul>
  </StepForm>
);

const outline = ['Applicant', 'Vehicle', 'Zone', 'Summary'].map((label) => ({
  id: label.toLowerCase(),
  label,
}));

function Permits() {
  const [runWizard, confirm] = [useWizard(), useConfirm()];
  const [plate, setPlate] = useState<string>();

  async function apply() {
    const beforeDismiss = () =>
      confirm({ title: 'Discard your application?', confirmLabel: 'Discard', tone: 'danger' });
    const persist = { key: 'permit', version: 1 };
    setPlate(
      await runWizard(application, { title: 'Parking permit', outline, persist, beforeDismiss }),
    );
  }

  return (
    <section className="card">
      <h1>Parking permits</h1>
      <p>
        {plate
          ? `Your application for ${plate} was sent.`
          : 'You can stop at any time, or reload the page, and go on later.'}
      </p>
      <button className="button" onClick={apply}>
        Apply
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
