import type { Navigation, NavigationExtras, UrlTree } from '@angular/router';
import type { Changes } from './quiet-navigation';
import { pathOf, textsIn } from './routes';
import { isSameList } from './url-codec';

const MAX_ENTRIES = 50;

/** The writes that were still waiting when their page was left. They are made when it is back. */
export class LeftWrites {
  /** Under the id that the router gave the entry, and its address, since ids repeat after a reload. */
  readonly #byEntry = new Map<string, Changes>();

  keep(navigationId: unknown, address: string, changes: Changes): void {
    if (!changes.length) return;
    this.#byEntry.set(`${String(navigationId)} ${address}`, changes);
    const [oldest] = this.#byEntry.keys();
    if (this.#byEntry.size > MAX_ENTRIES) this.#byEntry.delete(oldest);
  }

  take(navigationId: unknown, address: string): Changes {
    const key = `${String(navigationId)} ${address}`;
    const changes = this.#byEntry.get(key) ?? [];
    this.#byEntry.delete(key);
    return changes;
  }
}

/**
 * Whether a navigation takes a parameter along. `navigate()` says so in its options. A link hands the
 * router a finished URL, so there it is judged by what the new URL has kept of the old.
 */
export function takesAlong(name: string, from: UrlTree, navigation: Navigation): boolean {
  const to = navigation.finalUrl ?? navigation.extractedUrl;
  const isKept = (other: string): boolean => isSameList(textsIn(from, other), textsIn(to, other));
  if (navigation.trigger !== 'imperative' || !isKept(name)) return false;
  const { queryParams, queryParamsHandling } = navigation.extras as NavigationExtras;
  const isNamed = Object.hasOwn(queryParams ?? {}, name);
  if (queryParamsHandling === 'merge') return !isNamed;
  if (queryParamsHandling != null) return queryParamsHandling === 'preserve';
  if (isNamed && queryParams?.[name] == null) return false;
  const others = Object.keys(from.queryParams).filter((other) => other !== name);
  // A link to the same URL may be a merging one that sets another parameter to what it is already.
  if (String(from) === String(to)) return others.length > 0;
  if (textsIn(from, name).length) return true;

  // The parameter is in neither URL, so the other ones must tell.
  if (others.length) return others.every((other) => Object.hasOwn(to.queryParams, other));
  return pathOf(String(from)) === pathOf(String(to));
}
