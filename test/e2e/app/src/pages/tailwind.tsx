import '../recipes/tailwind.css';

export { default } from '../stock';
