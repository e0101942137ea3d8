import * as Select from '@radix-ui/react-select';
import { useState } from 'react';
import { createPortal } from 'react-dom';
import { StepForm, useWizard, type Flow, type StepProps } from 'react-deferred-ui';
import { Card } from '../support/parts';
import { useShow } from '../support/results';

// The select, the toast and the bank's overlay all go to the body, and know nothing of the modal.

async function pay(flow: Flow) {
  const { shipping } = await flow.step('basket', Basket);
  await flow.commit('pay', askBank);
  return { shipping };
}

/** Stands in for a payment provider's script. */
function askBank() {
  const overlay = Object.assign(document.createElement('div'), { className: 'bank' });
  overlay.innerHTML = `<div class="floating" role="dialog" aria-label="Your bank">
    <p>Your bank asks: is this you?</p><button class="button">Approve</button></div>`;
  document.body.append(overlay);
  return new Promise<void>((resolve) => {
    overlay.querySelector('button')?.addEventListener('click', () => resolve(overlay.remove()));
  });
}

function Basket({ step }: StepProps<{ shipping: string }>) {
  const [hasWrap, setWrap] = useState(true);
  const toast = (
    <div className="floating toast" role="status">
      Gift wrap removed.{' '}
      <button className="button" onClick={() => setWrap(true)}>
        Undo
      </button>
    </div>
  );

  return (
    <StepForm step={step} nextLabel="Pay">
      <ul className="rows">
        <li>
          {hasWrap ? 'Teapot, gift-wrapped' : 'Teapot'}
          <button type="button" className="button" onClick={() => setWrap(false)}>
            No gift wrap
          </button>
        </li>
        <li>
          Shipping
          <Select.Root name="shipping" defaultValue="Standard">
            <Select.Trigger className="button" aria-label="Shipping">
              <Select.Value /> ▾
            </Select.Trigger>
            <Select.Portal>
              <Select.Content className="floating" position="popper">
                {['Standard', 'Express', 'Pick up'].map((name) => (
                  <Select.Item key={name} value={name}>
                    <Select.ItemText>{name}</Select.ItemText>
                  </Select.Item>
                ))}
              </Select.Content>
            </Select.Portal>
          </Select.Root>
        </li>
      </ul>
      {!hasWrap && createPortal(toast, document.body)}
    </StepForm>
  );
}

export function BusyPage() {
  const runWizard = useWizard();
  const show = useShow();
  return (
    <Card title="Shop" text="A toast, a portalled select and a payment overlay, with no set-up.">
      <button
        className="button"
        onClick={async () => show('await runWizard()', await runWizard(pay, { title: 'Basket' }))}
      >
        Check out
      </button>
    </Card>
  );
}
