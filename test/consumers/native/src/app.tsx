import { useState } from 'react';
import {
  ConfirmProvider,
  useConfirm,
  useDeferred,
  useWizard,
  type Flow,
  type StepProps,
  type WizardStorage,
} from 'react-deferred-ui';
import { Button, Text, TextInput, View } from 'react-native';
import { components, Problem } from '../examples/views';

interface Services {
  publish(): Promise<void>;
  storage: WizardStorage;
}

function Question({ step }: StepProps<string>) {
  const [text, setText] = useState(step.draft ?? '');
  function onChangeText(next: string) {
    setText(next);
    step.saveDraft(next);
  }
  return (
    <View>
      <TextInput accessibilityLabel={step.id} value={text} onChangeText={onChangeText} />
      <Problem message={step.errorMessage} />
      <Button title="Next" onPress={() => step.next(text)} />
    </View>
  );
}

async function profile({ step, commit }: Flow) {
  const answers = [await step('Name', Question), await step('City', Question)];
  return commit('save', ({ idempotencyKey }) => [...answers, idempotencyKey.length]);
}

function Home({ publish, storage }: Services) {
  const [confirm, runWizard, colour] = [useConfirm(), useWizard(), useDeferred<string>()];
  const [result, setResult] = useState('');
  const actions = {
    Pick: () => colour.start(),
    Publish: () => confirm({ title: 'Publish?', onConfirm: publish }),
    Delete: async () => (await confirm('Delete?')) && confirm('Really?'),
    Profile: () =>
      runWizard(profile, {
        title: 'Your profile',
        persist: { key: 'profile', version: 1, storage },
        beforeDismiss: () => confirm('Discard?'),
      }),
  };
  return (
    <View>
      {Object.entries(actions).map(([name, action]) => (
        <Button key={name} title={name} onPress={async () => setResult(`${await action()}`)} />
      ))}
      {colour.request && <Button title="Red" onPress={() => colour.resolve('red')} />}
      <Text>Result: {result}</Text>
    </View>
  );
}

export function App(services: Services) {
  return (
    <View style={{ flex: 1 }}>
      <ConfirmProvider components={components}>
        <Home {...services} />
      </ConfirmProvider>
    </View>
  );
}
