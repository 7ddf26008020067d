import { computed, type Injector, runInInjectionContext } from '@angular/core';
import { invalidKeepAlive, invalidKey } from '../../errors/lifetime-errors';
import type { ViewModelKey, ViewModelOptions, ViewModelType } from './options';

/** Which of a class's shared instances is meant. A private instance has no identity. */
export interface Identity {
  /** The same text for keys of the same content. */
  readonly id: string;
  readonly key?: ViewModelKey;
}

export const SINGLETON: Identity = { id: '' };

/**
 * Checks the options and evaluates the key, if there is one. The signals that a key function reads
 * are tracked.
 */
export function identify(
  type: ViewModelType,
  options: ViewModelOptions,
  injector: Injector,
): Identity | undefined {
  const { key: option, keepAliveMs = 0 } = options;
  if (typeof keepAliveMs !== 'number' || !(keepAliveMs >= 0)) {
    throw invalidKeepAlive(type, keepAliveMs);
  }
  const key = typeof option === 'function' ? runInInjectionContext(injector, option) : option;
  return identityOf(type, key);
}

export function identityOf(
  type: ViewModelType,
  key: ViewModelKey | null | undefined,
): Identity | undefined {
  if (key == null) return undefined;
  const encode = (part: unknown): string => {
    if (typeof part === 'string') return JSON.stringify(part);
    if (typeof part === 'number') return `${part}`;
    throw invalidKey(type, key);
  };
  if (!Array.isArray(key)) return { id: encode(key), key };
  // Copied, so that the caller cannot change an instance's key afterwards.
  const parts = [...(key as readonly (string | number)[])];
  return { id: `[${parts.map(encode).join()}]`, key: parts };
}

/** `identify` for a ref: a key function runs again only when its signals have changed. */
export function trackKey(
  type: ViewModelType,
  options: ViewModelOptions,
  injector: Injector,
): () => Identity | undefined {
  if (typeof options.key !== 'function') {
    const identity = identify(type, options, injector);
    return () => identity;
  }
  // A destroyed environment injector refuses to be a context even for a key that injects nothing.
  const context: Injector = { get: injector.get.bind(injector) };
  let current: (() => Identity | undefined) | undefined;
  return () => {
    current ??= computed(() => identify(type, options, context), {
      equal: (a, b) => a?.id === b?.id,
    });
    try {
      return current();
    } catch (error) {
      // A `computed` that failed before it read any signal would give that error for good.
      current = undefined;
      throw error;
    }
  };
}
