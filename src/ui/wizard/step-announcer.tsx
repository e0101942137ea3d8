'use client';

import { useEffect, useRef, type ReactElement } from 'react';
import type { StepAnnouncement } from '../../wizard/labels.js';
import type { WizardFrameProps } from '../../wizard/options.js';
import { hasLayout } from '../dom.js';
import { useVisuallyHidden } from '../parts/layout.js';

/** Screen readers drop a live message that comes together with a move of the focus. */
const DELAY_MS = 150;

function describeStep({ number, total, title }: StepAnnouncement): string {
  return `Step ${number}${total ? ` of ${total}` : ''}${title && `: ${title}`}`;
}

/**
 * Tells screen readers the title and the position of each new step. It stays mounted from step to
 * step, because a live region that appears together with its text is not read out.
 */
export function StepAnnouncer({
  step,
  outline,
  labels,
}: Pick<WizardFrameProps, 'step' | 'outline' | 'labels'>): ReactElement {
  const region = useRef<HTMLSpanElement>(null);
  const hidden = useVisuallyHidden();
  const lastId = useRef<string>(undefined);
  const id = step?.id;
  const position = outline.findIndex(({ status }) => status === 'current');
  const number = (position < 0 ? (step?.index ?? 0) : position) + 1;
  const total = position < 0 ? undefined : outline.length;
  const label = outline[position]?.label;
  const describe = labels.newStep ?? describeStep;

  useEffect(() => {
    const element = region.current;
    const previousId = lastId.current;
    lastId.current = id ?? previousId;
    // The first step is read out together with the page or the modal.
    if (!element || !id || !previousId || previousId === id) return;
    if (!hasLayout(element.ownerDocument)) return;
    const timer = setTimeout(() => {
      const wizard = element.parentElement;
      const findText = (selector: string): string | undefined =>
        wizard?.querySelector(selector)?.textContent;
      // A kit's stepper also shows the step's number, so the label is read without the rest.
      const title =
        findText('.rdu-step :is(h1,h2,h3,h4,h5,h6)') ??
        (typeof label === 'string' ? label : findText('[aria-current=step] [data-rdu-label]')) ??
        findText('[aria-current=step]');
      element.textContent = describe({ number, total, title: title ?? '' });
    }, DELAY_MS);
    return () => clearTimeout(timer);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- only a new step is announced
  }, [id]);

  return <span ref={region} {...hidden} aria-live="polite" aria-atomic />;
}
