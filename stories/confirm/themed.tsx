import { ConfirmProvider, useConfirm } from 'react-deferred-ui';
import { Card } from '../support/parts';
import { useShow } from '../support/results';
// .plum { --rdu-accent: #7a2e8e; --rdu-radius: 1.5rem; … }
import './themed.css';

export function Themed() {
  return (
    <ConfirmProvider labels={{ confirm: 'Bestätigen', cancel: 'Abbrechen' }}>
      <Order />
    </ConfirmProvider>
  );
}

function Order() {
  const confirm = useConfirm();
  const show = useShow();

  async function onClick() {
    const isSure = await confirm({
      title: 'Bestellung abschicken?',
      description: 'Wir liefern in zwei bis drei Werktagen.',
      className: 'plum',
    });
    show('await confirm()', isSure);
  }

  return (
    <Card title="Warenkorb" text="3 Artikel, 48,90 €">
      <button className="button" onClick={onClick}>
        Bestellen
      </button>
    </Card>
  );
}
