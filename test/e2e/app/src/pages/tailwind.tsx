import '../examples/tailwind.css';

export { default } from '../stock';
