import type { Declaration } from '../async/declaration';
import { invalidateState } from '../registry/invalidate';

/** Has a state reloaded that an edit could not put right: now, or once its open writes have settled. */
export function oweReload({ state }: Declaration): void {
  if (state.shown.overlay) state.loads.doubted();
  else void invalidateState(state);
}
