import { InjectionToken } from '@angular/core';

/** What stands in for `localStorage` and `sessionStorage`. */
export const STORAGE_AREAS = /* @__PURE__ */ new InjectionToken<
  Record<'local' | 'session', Storage>
>(typeof ngDevMode === 'undefined' || ngDevMode ? 'ViewModelStorageAreas' : '');
