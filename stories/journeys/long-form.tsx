import { StepForm, Wizard, type Flow, type StepProps } from 'react-deferred-ui';
import { z } from 'zod';
import { Card, Choice, Field } from '../support/parts';
import { useShow } from '../support/results';

const TOPICS = ['Accessibility', 'Performance', 'Testing', 'Design systems'];
const proposal = z.object({
  name: z.string().min(1, 'Enter your name.'),
  email: z.email('Enter an address such as you@example.com.'),
  company: z.string(),
  title: z.string().min(1, 'Give your talk a title.'),
  topics: z.array(z.string()).min(1, 'Pick at least one.'),
  slides: z.file().max(5_000_000, 'Keep it under 5 MB.').optional(),
});

async function propose(flow: Flow) {
  const talk = await flow.step('talk', TalkStep, {}, { validate: proposal });
  await flow.step('check', CheckStep, { talk });
  return { ...talk, slides: talk.slides?.name };
}

function TalkStep({ step }: StepProps<z.input<typeof proposal>>) {
  const { draft } = step;
  return (
    <StepForm step={step} title="Your talk" noValidate>
      <Field label="Name" name="name" defaultValue={draft?.name} />
      <Field label="Email" name="email" type="email" defaultValue={draft?.email} />
      <Field label="Company (optional)" name="company" defaultValue={draft?.company} />
      <Field label="Title" name="title" defaultValue={draft?.title} />
      <fieldset className="group">
        <legend>Topics</legend>
        {TOPICS.map((topic) => (
          <Choice
            key={topic}
            label={topic}
            name="topics"
            value={topic}
            defaultChecked={draft?.topics.includes(topic)}
          />
        ))}
      </fieldset>
      <Field label="Slides (optional)" name="slides" type="file" />
    </StepForm>
  );
}

function CheckStep({ talk }: StepProps & { talk: z.output<typeof proposal> }) {
  return (
    <StepForm title="Ready to send?" nextLabel="Send">
      <p>
        “{talk.title}” on {talk.topics.join(' and ')}, with {talk.slides?.name ?? 'no slides'}.
      </p>
    </StepForm>
  );
}

export function LongForm() {
  const show = useShow();
  return (
    <Card title="Call for talks" text="Press Next straight away to see every field's message.">
      <Wizard flow={propose} onComplete={(talk) => show('onComplete', talk)} />
    </Card>
  );
}
