import type { Navigation, UrlTree } from '@angular/router';
import type { Changes } from './quiet-navigation';
import { pathOf, textsIn } from './routes';
import { isSameList } from './url-codec';

const MAX_ENTRIES = 50;

/** The writes that were still waiting when their page was left. They are made when it is back. */
export class LeftWrites {
  /** Under the id that the router gave the entry, and its URL, since ids repeat after a reload. */
  readonly #byEntry = new Map<string, Changes>();

  keep(navigationId: unknown, url: string, changes: Changes): void {
    if (!changes.length) return;
    this.#byEntry.set(`${String(navigationId)} ${url}`, changes);
    const [oldest] = this.#byEntry.keys();
    if (this.#byEntry.size > MAX_ENTRIES) this.#byEntry.delete(oldest);
  }

  take(navigationId: unknown, url: string): Changes {
    const key = `${String(navigationId)} ${url}`;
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
  const { queryParamsHandling } = navigation.extras as { queryParamsHandling?: string | null };
  if (queryParamsHandling != null) return /merge|preserve/.test(queryParamsHandling);
  if (String(from) === String(to)) return false;
  if (textsIn(from, name).length) return true;

  // The parameter is in neither URL, so the other ones must tell.
  const others = Object.keys(from.queryParams);
  if (others.length) return others.every((other) => Object.hasOwn(to.queryParams, other));
  return pathOf(String(from)) === pathOf(String(to));
}
