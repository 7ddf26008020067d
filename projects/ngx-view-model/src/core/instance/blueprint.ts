import type { Injector, Provider } from '@angular/core';
import { invalidKeepAlive } from '../../errors/lifetime-errors';
import type { ViewModelKeyOption, ViewModelOptions, ViewModelType } from './options';

/**
 * What one call asks for: its options, checked and merged with the class's `sharing`. It is made
 * once, and nothing else reads the options.
 */
export interface Blueprint {
  readonly type: ViewModelType;
  readonly key: ViewModelKeyOption;
  /** Whether the call has the `key` option, even as `undefined`, or the class is keyed. */
  readonly usesKey: boolean;
  /** Whether the class is keyed, and so has no instance without a key. */
  readonly needsKey: boolean;
  /** Whether the instance is shared when there is no key. */
  readonly isSingleton: boolean;
  /** It is `Infinity` for an instance that is alive forever. */
  readonly keepAliveMs: number;
  readonly hasArgs: boolean;
  readonly args: unknown;
  readonly factory: (() => object) | undefined;
  readonly providers: readonly Provider[] | undefined;
  /** Present if the class declares its sharing. */
  readonly findStandIn: FindStandIn | undefined;
}

/** Gives the object that replaces every instance of the class, if the application has one. */
export type FindStandIn = (blueprint: Blueprint, injector: Injector) => object | undefined;

/** What a class's `Sharing` says. */
export interface ClassDefaults extends Pick<
  ViewModelOptions,
  'singleton' | 'aliveForever' | 'keepAliveMs'
> {
  readonly needsKey?: boolean;
  /** It comes with the `Sharing`, so that an application which has none does not bundle it. */
  readonly findStandIn?: FindStandIn;
}

/** The property under which a `Sharing` keeps its `ClassDefaults`. */
export const DEFAULTS = /* @__PURE__ */ Symbol();

export function blueprintOf(type: ViewModelType, options: ViewModelOptions): Blueprint {
  const { sharing } = type as { readonly sharing?: { readonly [DEFAULTS]?: ClassDefaults } | null };
  const defaults = sharing?.[DEFAULTS] ?? {};
  const aliveForever = options.aliveForever ?? defaults.aliveForever;
  const keepAliveMs = options.keepAliveMs ?? defaults.keepAliveMs ?? 0;
  if (typeof keepAliveMs !== 'number' || !(keepAliveMs >= 0)) {
    throw invalidKeepAlive(type, keepAliveMs);
  }
  return {
    type,
    key: options.key,
    usesKey: defaults.needsKey || 'key' in options,
    needsKey: !!defaults.needsKey,
    isSingleton: !!((options.singleton ?? defaults.singleton) || aliveForever),
    keepAliveMs: aliveForever ? Infinity : keepAliveMs,
    hasArgs: 'args' in options,
    args: options.args,
    factory: options.factory,
    providers: options.providers,
    findStandIn: defaults.findStandIn,
  };
}
