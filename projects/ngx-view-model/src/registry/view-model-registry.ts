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

/** A key, or for a tuple also its first parts. */
type KeyOrStart<K> =
  K | (K extends readonly [...infer Start, unknown] ? KeyOrStart<Readonly<Start>> : never);

/**
 * Acts on the application's instances, in every scope. A `key` is optional, and a tuple also matches
 * the keys that start with it.
 *
 * @example
 * ```ts
 * private readonly registry = inject(ViewModelRegistry);
 * readonly rename = command(async (name: string) => {
 *   await this.api.rename(this.id, name);
 *   await this.registry.invalidate(ProductVm, this.id);
 * });
 * ```
 */
@Injectable({ providedIn: 'root' })
export class ViewModelRegistry {
  readonly #runtime = inject(RUNTIME);
  readonly #index = new InstanceIndex(this.#runtime);

  /** Lists the live shared instances. It builds and holds nothing. */
  find<T extends object, K extends ViewModelKey = ViewModelKey>(
    type: ViewModelClass<T, K>,
    key?: NoInfer<KeyOrStart<K>>,
  ): T[] {
    return this.#shared(type, key).flatMap((it) => (canBeTaken(it) ? [it.value as T] : []));
  }

  /**
   * Quietly reloads each loaded async state of the matching instances, and calls their
   * `onInvalidate()`. With no key that includes private ones. An unheld or paused instance waits
   * until it is taken or resumed. It resolves when the reloads that began have settled, and never rejects.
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

  /** Ends the matching shared instances, kept ones too. Refs get a new instance on their next read. */
  evict<T extends object, K extends ViewModelKey = ViewModelKey>(
    type: ViewModelClass<T, K>,
    key?: NoInfer<KeyOrStart<K>>,
  ): void {
    untracked(evict.bind(undefined, this.#shared(type, key)));
  }

  /** Evicts the shared instances of every class but those listed, as when a user signs out. */
  evictAll(options?: {
    /** The classes whose instances stay. */
    readonly except?: readonly ViewModelType[];
    /** Cancels the application's calls and writes that have not started, so that none goes out as the next user. */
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
