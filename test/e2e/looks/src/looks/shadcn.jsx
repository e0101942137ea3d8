import '../shadcn.css';

export { components } from '@/components/dialog-parts';
