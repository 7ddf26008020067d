import { untracked } from '@angular/core';
import type { Owner } from '../core/counting/owner';
import { nameOf } from '../errors/coded';
import { warnOfLookalike } from '../errors/warnings';
import { isPlain } from '../support/plain';

/**
 * Names a state alike in the server's bundle and the browser's: by its class, key, arguments,
 * `transferKey` and a query's `params`. It has no name if they are unreadable or more than JSON can describe.
 */
export function entryName(
  { instance, runtime }: Owner,
  transferKey: string,
  variant: unknown,
): string | undefined {
  let owner = '';
  if (instance) {
    owner = classId(instance.type);
    if (typeof ngDevMode === 'undefined' || ngDevMode) {
      if (runtime) warnOfLookalike(runtime, `${owner} ${transferKey}`, instance.type, transferKey);
      owner += nameOf(instance.type);
    }
  }
  try {
    const args = JSON.stringify([instance?.args && untracked(instance.args), variant], refuseLoss);
    // Hashed, so that the page does not publish them.
    return `nvm:${JSON.stringify([owner, instance?.identity?.id, hash(args), transferKey])}`;
  } catch {
    return undefined;
  }
}

/** JSON would give a function, a `Map` or a service the same text as any other. */
function refuseLoss(_name: string, value: unknown): unknown {
  if (Object(value) === value ? !isPlain(value) : typeof value === 'symbol') throw new TypeError();
  return value;
}

/**
 * A production build renames classes, and differently in each bundle, but leaves members alone; so
 * the members that the class uses identify it.
 */
function classId(type: { readonly prototype: unknown }): string {
  const members = new Set([
    ...Object.getOwnPropertyNames(type.prototype),
    ...(Function.prototype.toString.call(type).match(/\bthis(\.\w+)+/g) ?? []),
  ]);
  return hash([...members].sort().join());
}

/** 64-bit FNV-1a, over code points. */
function hash(text: string): string {
  let sum = 0xcbf29ce484222325n;
  for (const character of text) {
    sum = BigInt.asUintN(64, (sum ^ BigInt(character.codePointAt(0) ?? 0)) * 0x100000001b3n);
  }
  return sum.toString(36);
}
