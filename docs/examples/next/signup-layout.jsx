'use client';

// app/signup/layout.jsx. The page, app/signup/[[...step]]/page.jsx, returns null.
import { useParams, useRouter } from 'next/navigation';
import { Wizard } from 'react-deferred-ui';
import { signUp } from './sign-up';

export default function SignUpLayout() {
  const router = useRouter();
  const stepId = useParams().step?.map(decodeURIComponent).join('/');
  return (
    <Wizard
      prerender
      dismissible={false}
      flow={signUp}
      stepId={stepId}
      onStepChange={(id, { replace }) => (replace ? router.replace : router.push)(`/signup/${id}`)}
      onComplete={() => router.push('/')}
    />
  );
}
