import { HttpErrorResponse } from '@angular/common/http';

/** The pages explain a failed request in their own words. Any other error is a bug. */
export function logUnexpected(error: unknown): void {
  if (!(error instanceof HttpErrorResponse)) console.error(error);
}
