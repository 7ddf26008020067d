import type { Injector } from '@angular/core';
import type { ViewModelKey, ViewModelType } from './options';

/** What the package's other entry points may know of an instance. */
export interface _LiveInstance {
  readonly injector: Injector;
  readonly type: ViewModelType;
  readonly key: ViewModelKey | undefined;
  readonly value: object | undefined;
  readonly stage: string;
  /** Absent for a private instance. */
  readonly scope: object | undefined;
  /** `Infinity` for an instance that is alive forever. */
  readonly keepAliveMs: number;
  /** Present while `keepAliveMs` is running out. */
  readonly countdown: { readonly endsAt: number } | undefined;
  /** A holder that is a view model is that view model's `injector`. */
  readonly holds: Iterable<{ readonly holder: Injector; readonly isOutdated?: () => boolean }>;
}

/** Loads, invalidations and evictions are announced in development alone. */
export type _LifetimeObserver = (
  event: 'create' | 'hold' | 'release' | 'dispose' | 'load' | 'invalidate' | 'evict' | 'screen',
  instance: _LiveInstance,
  /** What was taken or released. */
  hold?: object,
) => void;

/** What the package's other entry points may do with an application's view models. */
export interface _Internals {
  /** Whether the application has been stable since it began to use the library. */
  readonly hasBeenStable: boolean;
  readonly live: Iterable<_LiveInstance>;
  readonly observers: Set<_LifetimeObserver>;
  /** Replaces the way in which a class's instances are built. */
  readonly overrides: Map<ViewModelType, (key: ViewModelKey | undefined) => object>;
  /**
   * Set by the router entry point. Without it, every holder is on screen. When the answer may have
   * changed, the router announces `'screen'` for the instance that it was asked about.
   */
  isOnScreen?: (holder: Injector, instance: _LiveInstance) => boolean;
}
