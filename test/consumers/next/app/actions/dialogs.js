import { createDialogs } from 'react-deferred-ui';

export const dialogs = createDialogs();
export const HEADING = 'Actions';
