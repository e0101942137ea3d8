export { default } from '../examples/confirm';
