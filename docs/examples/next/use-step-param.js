import { usePathname, useSearchParams } from 'next/navigation';

// <Wizard flow={order} {...useStepParam()} />, in a client component under <Suspense>
export function useStepParam() {
  const pathname = usePathname();
  return {
    stepId: useSearchParams().get('step') ?? undefined,
    onStepChange(id, { replace }) {
      const url = new URL(location.href);
      if (url.pathname !== pathname || url.searchParams.get('step') === id) return;
      url.searchParams.set('step', id);
      // Next.js follows the History API, without the request that router.push would make.
      if (replace) history.replaceState(null, '', url);
      else history.pushState(null, '', url);
    },
  };
}
