import type { Injector, ProviderToken } from '@angular/core';

/** Gives `null` also when the injector is destroyed, or is still building that very token. */
export function getOptional<T>(injector: Injector, token: ProviderToken<T>): T | null {
  try {
    return injector.get(token, null);
  } catch {
    return null;
  }
}
