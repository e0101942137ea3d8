import { Select } from '../components/ui/select';
import { ShadcnModal } from '../own-views/shadcn-modal';
import '../examples/tailwind.css';
import { ROLES, Shell } from '../shell';

export default function ShadcnShell() {
  return <Shell modal={ShadcnModal} select={<Select name="role" options={ROLES} />} />;
}
