import { type ClassDefaults, DEFAULTS } from '../core/instance/blueprint';
import type { ViewModelKey, ViewModelOptions, ViewModelType } from '../core/instance/options';
import { findStandIn } from './stand-in';

/** A view model's class, with the type of its key if it declares one through `Sharing.keyed`. */
export type ViewModelClass<T extends object = object, K extends ViewModelKey = ViewModelKey> =
  ViewModelType<T> | (ViewModelType<T> & { readonly sharing: Sharing<K> });

/**
 * How a class is shared wherever it is asked for, declared once as its `static readonly sharing`.
 * A call's options win, one by one.
 *
 * @example
 * ```ts
 * class ProductVm {
 *   static readonly sharing = Sharing.keyed<string>({ keepAliveMs: 60_000 });
 *   private readonly id = injectKey<string>();
 * }
 * ```
 */
export class Sharing<K extends ViewModelKey = ViewModelKey> {
  /** Carries the type of the key. It has no value. */
  declare protected readonly key: K;

  private constructor(defaults: ClassDefaults) {
    // This is not a member, because bundlers keep an unused class that has a computed key.
    Object.assign(this, { [DEFAULTS]: { ...defaults, findStandIn } });
  }

  /** One instance for each key of type `K`. Asking with no key is an error. */
  static keyed<K extends ViewModelKey = ViewModelKey>(
    options?: Pick<ViewModelOptions, 'keepAliveMs' | 'aliveForever'>,
  ): Sharing<K> {
    return new Sharing({ ...options, needsKey: true });
  }

  /** One instance for all, which ends when nothing holds it. */
  static singleton(options?: Pick<ViewModelOptions, 'keepAliveMs'>): Sharing {
    return new Sharing({ ...options, singleton: true });
  }

  /** One instance for all, which ends only with its scope. */
  static aliveForever(): Sharing {
    return new Sharing({ aliveForever: true });
  }
}
