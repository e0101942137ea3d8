import 'react-deferred-ui/styles.css';
import { afterEach, beforeEach } from 'vitest';
import { failOnConsole } from '../../support/console';
import { clickAt } from './input';
import { cleanUp } from './page';

failOnConsole();
// Keys go to the frame that has the focus.
beforeEach(() => clickAt({ x: 5, y: innerHeight - 5 }));
afterEach(cleanUp);
