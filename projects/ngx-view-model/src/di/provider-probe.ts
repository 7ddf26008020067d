/**
 * Lets a ref learn whether the class's token leads to a given provider, or has been overridden. See
 * "Tricks" in docs/architecture.md.
 *
 * Angular can only be asked for the value. An injector caches that, and the provider would have to
 * keep its first instance for good. So on an element, the provider's factory answers a probe by
 * throwing its record: an element injector caches nothing then, and calls the factory again later.
 */
import type { Injector, ProviderToken } from '@angular/core';
import { isElementInjector } from '../core/instance/instance';
import type { ViewModelType } from '../core/instance/options';
import { followsKey, ProviderRecord } from './provider-record';

type Answer = (listing: unknown, record: ProviderRecord) => boolean;

/** How the next provider's factory must answer. It is `undefined` between calls. */
let pendingProbe: Answer | undefined;

/** Gives the provider's record if its factory was reached, else what the class's token leads to. */
export function probe(probed: unknown, type: ViewModelType, injector: Injector): object | null {
  pendingProbe = (listing, record): boolean => {
    if (listing !== probed) return false;
    if (followsKey(record) && isElementInjector(record.injector)) throw record;
    return listing === record;
  };
  try {
    return injector.get(type as ProviderToken<object>, null);
  } catch (thrown) {
    if (thrown instanceof ProviderRecord) return thrown;
    throw thrown;
  } finally {
    pendingProbe = undefined;
  }
}

/**
 * Every provider's factory calls this before it builds. It returns whether a ref is asking, for an
 * injector that cannot be answered by throwing.
 */
export function answerProbe(listing: unknown, record: ProviderRecord): boolean | undefined {
  const answer = pendingProbe;
  // Whatever this factory goes on to inject is really wanted.
  pendingProbe = undefined;
  return answer?.(listing, record);
}
