import { type Injector, runInInjectionContext } from '@angular/core';
import { invalidKeepAlive, invalidKey } from '../errors';
import type { ViewModelKey, ViewModelOptions, ViewModelType } from './options';

/** Which of a class's shared instances is meant. A private instance has no identity. */
export interface Identity {
  /** The same text for keys of the same content. */
  readonly id: string;
  readonly key?: ViewModelKey;
}

export const SINGLETON: Identity = { id: '' };

/** Checks the options and evaluates the key. The signals that a key function reads are tracked. */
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
  if (key == null) return options.singleton || options.aliveForever ? SINGLETON : undefined;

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
