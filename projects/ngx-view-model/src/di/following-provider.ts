import { untracked } from '@angular/core';
import { type Request, requestFor } from '../core/building/request';
import type { Identity } from '../core/instance/identity';
import { Follower } from './follower';
import type { ProviderRecord } from './provider-record';
import { trackKey } from './track-key';

/** An entry goes with its provider. */
const FOLLOWING = /* @__PURE__ */ new WeakMap<ProviderRecord, FollowingProvider>();

/**
 * A provider whose key can change. It holds the instance of the current key, once a ref has read
 * that. The first ref makes it, so that an application with no ref does not bundle it.
 */
export class FollowingProvider {
  readonly follower: Follower;

  static of(record: ProviderRecord): FollowingProvider {
    const provider = FOLLOWING.get(record) ?? new FollowingProvider(record);
    FOLLOWING.set(record, provider);
    return provider;
  }

  private constructor(readonly record: ProviderRecord) {
    const { blueprint, injector } = record;
    const trackedKey = trackKey(blueprint, injector);
    let last: { readonly identity: Identity | undefined } | undefined;
    const readKey = (): Identity | undefined => {
      // The key stays as it was when the provider ended.
      if (!last || !this.follower.ended) last = { identity: record.explainEarlyKey(trackedKey) };
      return last.identity;
    };
    this.follower = new Follower(blueprint, injector, readKey, (identity) => {
      untracked(() => this.follower.take(record.hold(identity)));
    });
  }

  request(): Request {
    return requestFor(this.record.blueprint, this.record.injector, this.follower.readKey());
  }
}
