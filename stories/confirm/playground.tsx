import { useConfirm, type Tone } from 'react-deferred-ui';
import { Card } from '../support/parts';
import { useShow } from '../support/results';
import { request, unreliable } from '../support/server';

type Text = 'description' | 'icon' | 'confirmLabel' | 'cancelLabel' | 'requireText' | 'acknowledge';

export interface PlaygroundOptions extends Partial<Record<Text, string>> {
  title: string;
  tone: Tone;
  action: 'none' | 'succeeds' | 'fails once';
}

/** The call that these options stand for. */
export function codeFor({ action, ...options }: PlaygroundOptions) {
  const lines = Object.entries(options)
    .filter(([name, value]) => value && (name !== 'tone' || value !== 'default'))
    .map(([name, value]) => `  ${name}: ${JSON.stringify(value)},`);
  if (action !== 'none') lines.push('  onConfirm: ({ signal }) => save(signal),');
  return ['const isConfirmed = await confirm({', ...lines, '});'].join('\n');
}

export function ConfirmPlayground(props: PlaygroundOptions) {
  const { action, ...options } = props;
  const confirm = useConfirm();
  const show = useShow();

  async function onClick() {
    const save =
      action === 'fails once' ? unreliable() : (signal: AbortSignal) => request(0, signal);
    const onConfirm = ({ signal }: { signal: AbortSignal }) => save(signal);
    show('await confirm()', await confirm({ ...options, ...(action !== 'none' && { onConfirm }) }));
  }

  return (
    <Card title="Playground">
      <pre dir="ltr">
        <code>{codeFor(props)}</code>
      </pre>
      <button className="button" onClick={onClick}>
        Try it
      </button>
    </Card>
  );
}
