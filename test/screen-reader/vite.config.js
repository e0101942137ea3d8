import { alias } from '../support/alias.js';

export default { resolve: { alias } };
