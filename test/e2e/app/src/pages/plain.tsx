import 'react-deferred-ui/styles.css';

export { default } from '../stock';
