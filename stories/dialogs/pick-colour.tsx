import type { CSSProperties } from 'react';
import { Modal, useDialog, type DialogProps } from 'react-deferred-ui';
import { Card } from '../support/parts';
import { useShow } from '../support/results';

const COLOURS = ['tomato', 'orange', 'seagreen', 'royalblue', 'orchid'] as const;
type Colour = (typeof COLOURS)[number];

function ColourDialog({ dialog, label }: DialogProps<Colour> & { label: string }) {
  return (
    <Modal title={`Colour of “${label}”`}>
      <div className="swatches">
        {COLOURS.map((colour) => (
          <button
            key={colour}
            className="button"
            style={{ '--swatch': colour } as CSSProperties}
            onClick={() => dialog.resolve(colour)}
          >
            {colour}
          </button>
        ))}
      </div>
      <div className="rdu-actions">
        <button className="rdu-button" onClick={dialog.dismiss}>
          Cancel
        </button>
      </div>
    </Modal>
  );
}

export function PickColour() {
  const open = useDialog();
  const show = useShow();

  async function onClick() {
    const colour = await open(ColourDialog, { label: 'Urgent' }); // Colour | undefined
    show('await open()', colour);
  }

  return (
    <Card title="Labels" text="Colours make labels easy to spot.">
      <button className="button" onClick={onClick}>
        Pick a colour
      </button>
    </Card>
  );
}
