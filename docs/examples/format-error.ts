import { isAxiosError } from 'axios';

// <ConfirmProvider formatError={formatError}>
export function formatError(error: unknown) {
  if (isAxiosError<{ message?: string }>(error)) {
    return error.response?.data.message ?? 'The server could not be reached.';
  }
  return undefined; // the default
}
