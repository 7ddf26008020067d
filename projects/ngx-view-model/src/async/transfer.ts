import { isPlatformServer } from '@angular/common';
import {
  ApplicationRef,
  InjectionToken,
  type Injector,
  makeStateKey,
  PLATFORM_ID,
  TransferState,
} from '@angular/core';
import type { Owner } from '../core/counting/owner';
import { getOptional } from '../support/get-optional';
import { entryName } from './transfer-name';

interface Entry<T> {
  readonly value: T;
  /** When the server loaded it, which for a prerendered page is long ago. */
  readonly at?: number;
  /** How many states of the server's had it. */
  readonly states: number;
}

/** The states that have written or asked for each entry. A request's or a page's alone. */
const CLAIMS = /* @__PURE__ */ new InjectionToken<Map<string, Claims>>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'ViewModelTransferClaims' : '',
  { factory: (): Map<string, Claims> => new Map() },
);

/** Each state, with the injector that its services come from. */
type Claims = Map<Claimant, Injector>;

export interface Claimant {
  /** The value that it was given may have been meant for another. */
  distrust(): void;
}

/** Carries one state's value from the server's render to the browser's first load. */
export interface Transfer<T> {
  /** Gives nothing on the server. */
  take(): Entry<T> | undefined;
  /** Does nothing in the browser. */
  put(value: T): void;
}

/** Gives `undefined` when it is too late, or when the state cannot be told apart from others. */
export function transferFor<T>(
  owner: Owner,
  transferKey: string,
  variant: unknown,
  claimant: Claimant,
): Transfer<T> | undefined {
  const { injector, runtime } = owner;
  const isServer = isPlatformServer(getOptional(injector, PLATFORM_ID) ?? {});
  const name = entryName(owner, transferKey, variant);
  const store = getOptional(injector, TransferState);
  const claims = getOptional(injector, CLAIMS);
  if (!name || !store || !claims || (!isServer && runtime?.hasBeenStable)) return undefined;
  const key = makeStateKey<Entry<T> | undefined>(name);
  const place = owner.instance?.parent ?? injector;
  const claim = (): number => {
    const claimants = claims.get(name) ?? (new Map() as Claims);
    claims.set(name, claimants.set(claimant, place));
    return claimants.size;
  };

  return {
    take: (): Entry<T> | undefined => {
      if (isServer) return undefined;
      const entry = store.get(key, undefined);
      if (entry) {
        if (claim() >= entry.states) store.remove(key);
        void getOptional(injector, ApplicationRef)
          ?.whenStable()
          .then(() => claims.delete(name));
      } else {
        // The browser has more such states than the server had, and nothing says which was whose.
        for (const [earlier, itsPlace] of claims.get(name) ?? [])
          if (itsPlace !== place) earlier.distrust();
      }
      return entry;
    },
    put: (value): void => {
      if (!isServer) return;
      const earlier = store.get(key, undefined);
      const states = claim();
      // The browser could not tell two such states apart, so it is left to load both.
      const disagrees =
        states > 1 && (!earlier || JSON.stringify(earlier.value) !== JSON.stringify(value));
      if (disagrees) store.remove(key);
      else store.set(key, { value, states, at: Date.now() });
    },
  };
}
