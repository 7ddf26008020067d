import type { Injector } from '@angular/core';
import { acquire } from '../core/building/acquire';
import { build, prepare } from '../core/building/build';
import { replace } from '../core/building/replace';
import { findShared, type Request, requestFor } from '../core/building/request';
import { end } from '../core/counting/holds';
import { type Identity, SINGLETON } from '../core/instance/identity';
import { type Instance, instanceOf } from '../core/instance/instance';
import { nested } from '../core/instance/nesting';
import { onEnd } from '../core/instance/on-end';
import { refreshOfProvided } from '../errors/lifetime-errors';
import type { Follower } from './follower';
import type { FollowingProvider } from './following-provider';
import { warnIfLeftBehind } from './provider-warnings';
import type { ReadKey } from './track-key';

/** Where a ref's instance comes from. That is settled by its first read. */
export interface Origin {
  /** Absent if no key decides which instance it is. */
  readonly readKey?: ReadKey;
  /** Gives the follower a value. Must be untracked. */
  obtain(identity: Identity | undefined): void;
  /** Must be untracked. */
  refresh?(): void;
}

/** The ref's own options. @param injector Gives the holder, or after its end what stands for it. */
export function fromOptions(
  follower: Follower,
  readKey: ReadKey | undefined,
  injector: () => Injector,
): Origin {
  const { blueprint } = follower;
  return {
    readKey,
    obtain: (identity): void => {
      const request = requestFor(blueprint, injector(), identity);
      if (follower.ended) follower.value = unheld(request);
      else follower.take(acquire(request));
    },
    refresh: (): void => {
      refresh(follower, requestFor(blueprint, injector(), readKey?.()), follower.instance);
    },
  };
}

/** An object that DI has handed out, and that cannot be swapped. */
export function fromValue(follower: Follower, value: object): Origin {
  const { type } = follower.blueprint;
  return {
    obtain: (): void => follower.showProvided(value, false),
    refresh: (): void => {
      // A fake has nothing to build again, and the code under test must not fail because of it.
      const isFake = (instanceOf(value)?.type ?? value.constructor) !== type;
      if (!isFake) throw refreshOfProvided(type);
    },
  };
}

/** One object for every key. @param readKey Given for an optional ref, which still needs a key. */
export function fromFake(follower: Follower, value: object, readKey: ReadKey | undefined): Origin {
  const readKeyIfAble = (): Identity | undefined => {
    try {
      return readKey?.();
    } catch {
      // A test with a fake need not set up what the key function reads.
      return SINGLETON;
    }
  };
  return {
    readKey: readKey && readKeyIfAble,
    obtain: (): void => follower.showProvided(value, false),
  };
}

/** A provider that follows its key. */
export function fromProvider(follower: Follower, provider: FollowingProvider): Origin {
  const leader = provider.follower;
  const keepUp = (): void => {
    if (follower.ended) return;
    // A ref that is not read again must let go of the old key's instance too.
    if (!leader.value) follower.forget();
    // A private instance is held by its provider alone, so `refresh()` finds no hold of the ref's.
    else if (follower.value && !follower.hold) follower.switchTo(leader.value);
  };
  leader.observers.add(keepUp);
  onEnd(follower.holder, () => leader.observers.delete(keepUp));
  return {
    readKey: leader.readKey,
    obtain: (identity): void => {
      // A dialog can outlive the page whose injector it was given.
      if (leader.ended && identity && !follower.ended) {
        follower.take(acquire(provider.request(), follower.holder));
      } else if (follower.ended && !leader.value) {
        follower.value = unheld(provider.request());
      } else {
        follower.showProvided(leader.read(), true);
      }
    },
    refresh: (): void => {
      const replaced = refresh(follower, provider.request(), leader.hold?.instance);
      if ((typeof ngDevMode === 'undefined' || ngDevMode) && replaced) {
        warnIfLeftBehind(provider.record, replaced);
      }
    },
  };
}

/** Gives the instance that was replaced. One that the read has just built is as fresh as can be. */
function refresh(
  follower: Follower,
  request: Request,
  privateInstance: Instance | undefined,
): Instance | undefined {
  const existing = findShared(request) ?? privateInstance;
  follower.read();
  if (!existing || follower.instance !== existing) return undefined;
  replace(existing, request);
  return existing;
}

/** For a ref that is first read too late: the shared instance if it lives, else one that has ended. */
function unheld(request: Request): object | undefined {
  const shared = findShared(request);
  if (shared) return shared.value;
  const instance = prepare(request);
  build(instance, request.blueprint);
  nested(instance, end.bind(undefined, instance));
  return instance.value;
}
