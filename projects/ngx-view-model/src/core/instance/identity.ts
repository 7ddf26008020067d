import { type Injector, runInInjectionContext } from '@angular/core';
import { invalidKey } from '../../errors/lifetime-errors';
import type { Blueprint } from './blueprint';
import type { ViewModelKey, ViewModelType } from './options';

/** Which of a class's shared instances is meant. A private instance has no identity. */
export interface Identity {
  /** The same text for keys of the same content. */
  readonly id: string;
  readonly key?: ViewModelKey;
}

export const SINGLETON: Identity = { id: '' };

/** Evaluates the key, if there is one. The signals that a key function reads are tracked. */
export function identify({ type, key }: Blueprint, injector: Injector): Identity | undefined {
  return identityOf(type, typeof key === 'function' ? runInInjectionContext(injector, key) : key);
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
