import { inject, Injectable, untracked } from '@angular/core';
import { dropQueued } from '../async/queued';
import { RUNTIME } from '../core/counting/runtime';
import { identityOf } from '../core/instance/identity';
import { canBeTaken, type Instance } from '../core/instance/instance';
import type { ViewModelKey, ViewModelType } from '../core/instance/options';
import type { ViewModelClass } from '../di/sharing';
import { noteEvictAll } from './former-user';
import { SharedSignal } from '../signals/shared-signal';
import { evict } from './evict';
import { InstanceIndex } from './instance-index';
import { invalidate } from './invalidate';

/** A whole key or, if the key is a tuple, its first parts. */
type KeyOrStart<K> =
  K | (K extends readonly [...infer Start, unknown] ? KeyOrStart<Readonly<Start>> : never);

/**
 * Finds, reloads and ends view model instances anywhere in the application, in every scope.
 *
 * Without a `key`, a method applies to every key of the class. A tuple also matches the keys that
 * start with it, so `['shop']` matches `['shop', 7]`.
 *
 * @example
 * ```ts
 * private readonly registry = inject(ViewModelRegistry);
 * readonly rename = command(
 *   async (name: string) => {
 *     await this.api.rename(this.id, name);
 *     await this.registry.invalidate(ProductVm, this.id);
 *   },
 *   { whenDisposed: 'finish' },
 * );
 * ```
 */
@Injectable({ providedIn: 'root' })
export class ViewModelRegistry {
  readonly #runtime = inject(RUNTIME);
  readonly #index = new InstanceIndex(this.#runtime);

  /**
   * Lists the matching shared instances that are alive. This method creates no instance and keeps
   * no instance alive.
   */
  find<T extends object, K extends ViewModelKey = ViewModelKey>(
    type: ViewModelClass<T, K>,
    key?: NoInfer<KeyOrStart<K>>,
  ): T[] {
    return this.#shared(type, key).flatMap((it) => (canBeTaken(it) ? [it.value as T] : []));
  }

  /**
   * Reloads the loaded queries and other async states of the matching instances in the background,
   * and calls each instance's `onInvalidate()`. Without a key, private instances match too.
   *
   * An instance that is paused, or that nothing holds, reloads only when it is back in use. The
   * promise resolves when the reloads that started have settled, and never rejects.
   */
  invalidate<T extends object, K extends ViewModelKey = ViewModelKey>(
    type: ViewModelClass<T, K>,
    key?: NoInfer<KeyOrStart<K>>,
  ): Promise<void> {
    const instances = [
      ...this.#shared(type, key),
      ...(key == null ? this.#index.private(type) : []),
    ];
    return Promise.all(untracked(() => instances.flatMap(invalidate))).then(() => undefined);
  }

  /**
   * Ends the matching shared instances, even those that `keepAliveMs` or `aliveForever` keeps
   * alive. A signal from `injectViewModel` gets a new instance when it is next read.
   */
  evict<T extends object, K extends ViewModelKey = ViewModelKey>(
    type: ViewModelClass<T, K>,
    key?: NoInfer<KeyOrStart<K>>,
  ): void {
    untracked(evict.bind(undefined, this.#shared(type, key)));
  }

  /**
   * Evicts the shared instances of every class that is not in `except`. Use it when a user signs
   * out.
   */
  evictAll(options?: {
    /** The classes whose instances stay. */
    readonly except?: readonly ViewModelType[];
    /**
     * Also cancels every queued command call and write in the application, so that none is sent in
     * the next user's name.
     */
    readonly dropQueued?: boolean;
  }): void {
    const spared = new Set<ViewModelType>([SharedSignal, ...(options?.except ?? [])]);
    const instances = this.#index
      .types()
      .flatMap((type) => (spared.has(type) ? [] : this.#index.shared(type)));
    untracked(() => {
      if (options?.dropQueued) dropQueued(this.#runtime);
      noteEvictAll(this.#runtime);
      evict(instances);
      // An `onDispose` may have queued a further call.
      if (options?.dropQueued) dropQueued(this.#runtime);
    });
  }

  #shared(type: ViewModelType, key: unknown): Instance[] {
    return this.#index.shared(type, identityOf(type, key as ViewModelKey | undefined));
  }
}
