import { Injector } from '@angular/core';
import { hold, release } from '../core/counting/holds';
import { Owner } from '../core/counting/owner';
import { type Hold, type Instance, isInUse } from '../core/instance/instance';
import { handlersOf, report } from '../core/instance/report';
import { warnOfCancelledCall } from '../errors/warnings';

/** How the calls of a command relate to the end of the command's owner. */
export interface CallLifetime {
  /** Its end cancels the calls. */
  readonly owner: Owner;
  /** Whether a new call may start. */
  accepts(): boolean;
  report(error: unknown): void;
  /** Told after each change whether any call is open. */
  onBusy?(isBusy: boolean): void;
  /** In development, told that the end has cancelled a call. */
  onCutShort?(): void;
}

/** `whenDisposed: 'cancel'`. @param warns Whether a cancelled call is probably a lost write. */
export function endingWith(owner: Owner, warns: boolean): CallLifetime {
  const lifetime: CallLifetime = {
    owner,
    accepts: () => !owner.ended,
    report: (error): void => {
      owner.report(error, 'load');
    },
  };
  if ((typeof ngDevMode === 'undefined' || ngDevMode) && warns) {
    lifetime.onCutShort = (): void => {
      const { runtime, instance } = owner;
      if (runtime && !runtime.injector.destroyed) warnOfCancelledCall(runtime, instance);
    };
  }
  return lifetime;
}

/** `whenDisposed: 'finish'`: the calls belong to the application. */
export function outlasting(owner: Owner): CallLifetime {
  const { runtime, instance, injector } = owner;
  const application = new Owner(runtime?.injector ?? Injector.NULL);
  // Read now, since an injector that has been destroyed gives nothing.
  const handlers = handlersOf(runtime, injector);
  let isDisposed = false;
  let kept: Hold | undefined;
  const yieldToEviction = (next?: Instance): void => {
    if (kept && !next) release(kept);
  };
  // An `ngOnDestroy` runs before this, and an instance is listed until its cleanups have run.
  owner.onEnd(() => (isDisposed = true));

  return {
    owner: application,
    accepts: () =>
      !application.ended && (!isDisposed || !!(instance && runtime?.live.has(instance))),
    report: (error): void => {
      const isUnheld = !!instance?.scope && !isInUse(instance);
      const context = { kind: 'load', viewModel: instance?.value } as const;
      report(handlers, error, context, owner.ended || isUnheld);
    },
    onBusy: (isBusy): void => {
      const released = kept;
      if (isBusy && instance?.scope && instance.stage !== 'building') {
        kept ??= Object.assign(hold(instance, Injector.NULL), { moveTo: yieldToEviction });
      } else if (!isBusy && released) {
        kept = undefined;
        release(released);
      }
    },
  };
}
