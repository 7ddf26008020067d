import type { Injector } from '@angular/core';
import { acquire } from '../core/building/acquire';
import { build, prepare } from '../core/building/build';
import { replace } from '../core/building/replace';
import { findShared, type Request, requestFor } from '../core/building/request';
import { end } from '../core/counting/holds';
import type { Identity } from '../core/instance/identity';
import { nested } from '../core/instance/nesting';
import { onEnd } from '../core/instance/on-end';
import type { ViewModelType } from '../core/instance/options';
import type { Settings } from '../core/instance/settings';
import { refreshOfProvided } from '../errors/lifetime-errors';
import type { Follower } from './follower';
import type { FollowingProvider } from './following-provider';

/** Where a ref's instance comes from. That is settled by its first read. */
export interface Origin {
  /** Reads signals. Absent if no key decides which instance it is. */
  readonly key?: () => Identity | undefined;
  /** Gives the follower a value. Must be untracked. */
  obtain(identity: Identity | undefined): void;
  /** Must be untracked. */
  refresh?(): void;
}

/** The ref's own options. @param injector Gives the holder, or after its end what stands for it. */
export function fromOptions(
  type: ViewModelType,
  settings: Settings,
  follower: Follower,
  key: Origin['key'],
  injector: () => Injector,
): Origin {
  let builds = 0;
  return {
    key,
    obtain: (identity): void => {
      const request = requestFor(type, settings, injector(), identity);
      if (follower.ended) {
        follower.value = unheld(request);
      } else {
        if (!findShared(request)) builds++;
        follower.take(acquire(request));
      }
    },
    refresh: (): void => {
      const before = builds;
      follower.read();
      // The read may just have built one, which is as fresh as can be.
      if (builds > before || !follower.hold) return;
      replace(follower.hold.instance, requestFor(type, settings, injector(), key?.()));
    },
  };
}

/** An object that DI has handed out. */
export function fromValue(type: ViewModelType, value: object, follower: Follower): Origin {
  return {
    obtain: (): void => {
      follower.borrow(value, false);
    },
    refresh: refuseRefresh.bind(undefined, type),
  };
}

/** A provider that follows its key. */
export function fromProvider(provider: FollowingProvider, follower: Follower): Origin {
  const leader = provider.follower;
  // A ref that is not read again must let go of the old key's instance too.
  const letGo = (): void => {
    if (!leader.value && !follower.ended) follower.forget();
  };
  leader.observers.add(letGo);
  onEnd(follower.holder, () => leader.observers.delete(letGo));
  return {
    key: leader.key,
    obtain: (identity): void => {
      // A dialog can outlive the page whose injector it was given.
      if (leader.ended && identity && !follower.ended) {
        follower.take(acquire(provider.request(), follower.holder));
      } else if (follower.ended && !leader.value) {
        follower.value = unheld(provider.request());
      } else {
        follower.borrow(leader.read(), true);
      }
    },
    refresh: refuseRefresh.bind(undefined, provider.mark.type),
  };
}

function refuseRefresh(type: ViewModelType): never {
  throw refreshOfProvided(type);
}

/** For a ref that is first read too late: the shared instance if it lives, else one that has ended. */
function unheld(request: Request): object | undefined {
  const shared = findShared(request);
  if (shared) return shared.value;
  const instance = prepare(request);
  build(instance, request.options);
  nested(instance, end.bind(undefined, instance));
  return instance.value;
}
