import { Injector, type ProviderToken, untracked } from '@angular/core';
import { start } from '../core/hooks/start';
import { instanceOf, isElementInjector } from '../core/instance/instance';
import { hasEnded } from '../core/instance/on-end';
import type { ViewModelType } from '../core/instance/options';
import { codeOf, NG_CYCLE } from '../errors/angular-codes';
import { wrapperOutOfReach } from '../errors/lifetime-errors';
import { FollowingProvider } from './following-provider';
import { probe } from './provider-probe';
import {
  followsKey,
  mayFollowKey,
  nearestListing,
  ProviderRecord,
  recordToken,
} from './provider-record';
import { warnIfKeyMoves } from './provider-warnings';
import { startListedClass } from './unmanaged';

/** What DI has for a class. With both members, the value has replaced that provider's instances. */
export interface Provided {
  readonly value?: object;
  readonly provider?: FollowingProvider;
}

/** A call with options never consults a provider. */
export function consultsProviders(options: object): boolean {
  return Object.keys(options).every((name) => name === 'injector' || name === 'optional');
}

/** Asks DI for the class. A provider on an element builds nothing for this. Must be untracked. */
export function findProvided(type: ViewModelType, injector: Injector): Provided {
  const listing = nearestListing(type, injector);
  const provided =
    mayFollowKey(listing) && !hasNearerProvider(type, injector, listing)
      ? askFollowingProvider(type, injector, listing)
      : { value: injector.get(type as ProviderToken<object>, null) ?? undefined };

  // Whoever reads the value now may be about to show it, so `onInit` waits no longer than it must.
  const instance = instanceOf(provided.value);
  if (instance) start(instance);
  else if (provided.value && listing === null) startListedClass(type, provided.value, injector);
  return provided;
}

/**
 * Whether an optional ref must not ask yet, because the provider has no key. An environment injector
 * would build its first instance to answer. It tracks the key.
 */
export function waitsForKey(type: ViewModelType, injector: Injector, listing: unknown): boolean {
  return (
    listing instanceof ProviderRecord &&
    followsKey(listing) &&
    !isElementInjector(listing.injector) &&
    !FollowingProvider.of(listing).follower.readKey() &&
    (hasEnded(injector) || !untracked(() => hasNearerProvider(type, injector, listing)))
  );
}

/**
 * Asks each injector on the way up to the listing's. So a nearer provider that wraps the listed one
 * is built before the probe, which would interrupt it.
 */
function hasNearerProvider(type: ViewModelType, from: Injector, listing: unknown): boolean {
  const token = recordToken(type);
  for (let level: Injector | null = from; level; level = parentOf(level)) {
    const ownListing = level.get(token, null, { self: true });
    if (ownListing === listing) break;
    // A component's injector includes its `viewProviders`, which projected content does not see.
    if (ownListing !== null) continue;
    if (level.get(token, null) !== listing) break;
    const own = level.get(type as ProviderToken<object>, null, { self: true });
    if (own && probe(listing, type, from) === own) return true;
  }
  return false;
}

function parentOf(injector: Injector): Injector | null {
  return injector.get(Injector, null, { skipSelf: true });
}

function askFollowingProvider(type: ViewModelType, injector: Injector, listing: unknown): Provided {
  const wasInjected = listing instanceof ProviderRecord && !!listing.injected;
  const answer = probeDespiteFailure(type, injector, listing);
  if (answer instanceof ProviderRecord) {
    if (typeof ngDevMode === 'undefined' || ngDevMode)
      assertNotInterrupted(type, injector, listing);
    return { provider: FollowingProvider.of(answer) };
  }
  if (!(listing instanceof ProviderRecord)) return { value: answer ?? undefined };
  const provider = FollowingProvider.of(listing);
  if (!answer || answer === listing.injected?.value) {
    if (!wasInjected) markCachedHoldAsUnused(listing);
    return { provider };
  }
  // If the provider has been injected, the value may be a wrapper that stays on the first key.
  if (typeof ngDevMode === 'undefined' || ngDevMode) warnIfKeyMoves(listing);
  return { value: answer, provider };
}

/** An environment injector keeps the instance that it built for a ref's question, and shows it to nobody. */
function markCachedHoldAsUnused({ injected, injector }: ProviderRecord): void {
  for (const held of injected?.holds ?? []) {
    if (held.holder === injector && held.provides && !held.moveTo)
      held.isOutdated = (): boolean => true;
  }
}

/** Gives `null` if an environment injector's provider was reached, and failed to build. */
function probeDespiteFailure(
  type: ViewModelType,
  injector: Injector,
  listing: unknown,
): object | null {
  const hasFailed = (): boolean =>
    listing instanceof ProviderRecord &&
    listing.injected === null &&
    !isElementInjector(listing.injector);
  const hadFailed = hasFailed();
  try {
    return probe(listing, type, injector);
  } catch (error) {
    // Such an injector takes a factory that once threw for one that is still running.
    if (hasFailed() && (!hadFailed || codeOf(error) === NG_CYCLE)) return null;
    throw error;
  }
}

/** A wrapper in a template outlet's injector cannot be built beforehand, and stays half built. */
function assertNotInterrupted(type: ViewModelType, injector: Injector, listing: unknown): void {
  try {
    probe(listing, type, injector);
  } catch (error) {
    throw codeOf(error) === NG_CYCLE ? wrapperOutOfReach(type) : error;
  }
}
