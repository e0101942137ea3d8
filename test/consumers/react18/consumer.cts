import { createDialogs } from 'react-deferred-ui';
import { createDeferred } from 'react-deferred-ui/core';

export const answer: Promise<boolean> = createDialogs().confirm('Sure?');
export const value: Promise<number> = createDeferred<number>().promise;
