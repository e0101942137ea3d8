import { useAlert, type AlertOptions } from 'react-deferred-ui';
import { Card } from '../support/parts';
import { useShow } from '../support/results';

const MESSAGES: AlertOptions[] = [
  { tone: 'info', icon: 'i', title: 'A new version is out' },
  { tone: 'success', icon: '✓', title: 'The export is complete' },
  { tone: 'warning', icon: '!', title: 'Your storage is nearly full' },
  { tone: 'danger', icon: '✕', title: 'The payment has failed' },
];

export function Tones() {
  const alert = useAlert();
  const show = useShow();
  return (
    <Card title="Tones" text="An icon is any node, such as one from your icon set.">
      <div className="buttons">
        {MESSAGES.map((message) => (
          <button
            key={message.tone}
            className="button"
            onClick={async () => show(`await alert(${message.tone})`, await alert(message))}
          >
            {message.tone}
          </button>
        ))}
      </div>
    </Card>
  );
}
