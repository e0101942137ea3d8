import type { ReactElement } from 'react';
import type { Tone } from '../../dialogs/messages/types.js';

const CIRCLE = 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18z';
const PATHS: Partial<Record<Tone, string>> = {
  danger: `${CIRCLE}M12 7.5v5.5M12 16.5v.01`,
  warning: 'M12 4 2.5 20h19zM12 10.5v4M12 17.3v.01',
  success: `${CIRCLE}M8 12.5l2.7 2.7L16 9.5`,
  info: `${CIRCLE}M12 11v5.5M12 7.5v.01`,
};

/** The built-in icon of a tone. The default tone has none. */
export function iconOf(tone: Tone | undefined): ReactElement | undefined {
  const path = tone && PATHS[tone];
  return path ? <Icon path={path} /> : undefined;
}

/** The cross of a close button. */
export function CloseIcon(): ReactElement {
  return <Icon path="M6 6l12 12M18 6 6 18" />;
}

function Icon({ path }: { path: string }): ReactElement {
  return (
    <svg
      aria-hidden
      viewBox="0 0 24 24"
      width="20"
      height="20"
      fill="none"
      stroke="currentColor"
      strokeWidth="2"
      strokeLinecap="round"
      strokeLinejoin="round"
    >
      <path d={path} />
    </svg>
  );
}
