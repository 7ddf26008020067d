import type { Provider } from '@angular/core';
import { provideViewModelConfig } from 'ngx-view-model';
import { ErrorPanel } from './error-panel';
import { TextSkeleton } from './text-skeleton';

/** What `*vmState` shows below this provider, unless its template names a view of its own. */
export function provideShopViews(): Provider[] {
  return provideViewModelConfig({ stateViews: { loading: TextSkeleton, error: ErrorPanel } });
}
