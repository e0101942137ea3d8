export { default } from '../../examples/signup-layout';
