/** Warnings that `inject(Vm)` has been left behind. Callers stand behind the `ngDevMode` guard. */
import { checkOnChanges } from '../core/counting/render-checks';
import { identify } from '../core/instance/identity';
import type { Instance } from '../core/instance/instance';
import { warnOfFixedInstance, warnOfUnrefreshedInstance } from '../errors/warnings';
import type { ProviderRecord } from './provider-record';

/** The providers whose instance something other than a ref has taken. */
const TAKEN_FOR_GOOD = /* @__PURE__ */ new WeakSet<ProviderRecord>();

export function warnIfKeyMoves(record: ProviderRecord): void {
  const { blueprint, injector, injected } = record;
  if (!injected || typeof blueprint.key !== 'function' || TAKEN_FOR_GOOD.has(record)) return;
  TAKEN_FOR_GOOD.add(record);
  const firstId = injected.key === undefined ? undefined : injected.identity?.id;
  checkOnChanges(injector, (runtime) => {
    const now = identify(blueprint, injector);
    if (now?.id !== firstId) warnOfFixedInstance(runtime, injected, now?.key);
  });
}

export function warnIfLeftBehind(record: ProviderRecord, replaced: Instance): void {
  if (TAKEN_FOR_GOOD.has(record) && record.injected === replaced && replaced.runtime) {
    warnOfUnrefreshedInstance(replaced.runtime, replaced);
  }
}
