import type { WizardOptions } from 'react-deferred-ui';
import { useSearchParams } from 'react-router';

// <Wizard flow={order} {...useStepParam()} />
export function useStepParam(): Pick<WizardOptions, 'stepId' | 'onStepChange'> {
  const [params, setParams] = useSearchParams();
  return {
    stepId: params.get('step') ?? undefined,
    onStepChange(id, { replace }) {
      const next = new URLSearchParams(params);
      next.set('step', id);
      if (id !== params.get('step')) setParams(next, { replace });
    },
  };
}
