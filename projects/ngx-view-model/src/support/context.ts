import { inject, type Injector, INJECTOR } from '@angular/core';
import { noInjectionContext } from '../errors/lifetime-errors';

/** For functions that can be called outside an injection context. */
export interface InjectorOption {
  /**
   * The injector to use in place of the current injection context. What the call creates ends when
   * this injector is destroyed.
   */
  readonly injector?: Injector;
}

/** The injector of the current injection context, if there is one. */
export function currentInjector(): Injector | undefined {
  try {
    return inject(INJECTOR);
  } catch {
    return undefined;
  }
}

export function requireInjector(
  caller: { readonly name: string },
  options?: InjectorOption,
): Injector {
  const injector = options?.injector ?? currentInjector();
  if (!injector) throw noInjectionContext(caller);
  return injector;
}
