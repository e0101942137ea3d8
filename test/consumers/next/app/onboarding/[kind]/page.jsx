import { Onboarding } from '../onboarding';

export default async function Page({ params }) {
  return <Onboarding kind={(await params).kind} />;
}
