import type { Injector } from '@angular/core';
import type { ViewModelOptions, ViewModelType } from './options';

/** The property of a `Sharing` that applies it. An application that has none bundles none of that. */
export const APPLY = /* @__PURE__ */ Symbol();

/** A call's options, with the defaults that the class declares. */
export interface Settings extends ViewModelOptions {
  /** The class is keyed, and has no instance without a key. */
  readonly needsKey?: boolean;
  /** Present if the class declares its sharing. Gives the object that replaces all its instances. */
  readonly standIn?: (injector: Injector) => object | undefined;
}

export type Apply = (type: ViewModelType, options: ViewModelOptions) => Settings;

export function settingsOf(type: ViewModelType, options: ViewModelOptions): Settings {
  const { sharing } = type as { readonly sharing?: { readonly [APPLY]?: Apply } | null };
  return sharing?.[APPLY]?.(type, options) ?? options;
}
