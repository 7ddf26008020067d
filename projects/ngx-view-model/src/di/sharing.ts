import { type ClassDefaults, DEFAULTS } from '../core/instance/blueprint';
import type { ViewModelKey, ViewModelOptions, ViewModelType } from '../core/instance/options';
import { findStandIn } from './stand-in';

/**
 * A view model's class. If the class declares `Sharing.keyed<K>()`, its keys must be of type `K`.
 */
export type ViewModelClass<T extends object = object, K extends ViewModelKey = ViewModelKey> =
  ViewModelType<T> | (ViewModelType<T> & { readonly sharing: Sharing<K> });

/**
 * Declares how a class's instances are shared, wherever the class is provided or injected. Assign
 * the result to `static readonly sharing`. An option given to a call such as `injectViewModel`
 * overrides only the class's option of the same name.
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
  /** Tells the compiler the type of the key. This property does not exist at run time. */
  declare protected readonly key: K;

  private constructor(defaults: ClassDefaults) {
    // This is not a member, because bundlers keep an unused class that has a computed key.
    Object.assign(this, { [DEFAULTS]: { ...defaults, findStandIn } });
  }

  /**
   * Shares one instance for each key of type `K`. Asking for the class without a key is an error.
   */
  static keyed<K extends ViewModelKey = ViewModelKey>(
    options?: Pick<ViewModelOptions, 'keepAliveMs' | 'aliveForever'>,
  ): Sharing<K> {
    return new Sharing({ ...options, needsKey: true });
  }

  /** Shares a single instance, which ends when nothing holds it any more. */
  static singleton(options?: Pick<ViewModelOptions, 'keepAliveMs'>): Sharing {
    return new Sharing({ ...options, singleton: true });
  }

  /** Shares a single instance, which lives as long as its scope: by default, the application. */
  static aliveForever(): Sharing {
    return new Sharing({ aliveForever: true });
  }
}
