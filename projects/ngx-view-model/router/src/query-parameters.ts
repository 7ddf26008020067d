import { isPlatformServer, Location } from '@angular/common';
import {
  DestroyRef,
  ErrorHandler,
  inject,
  Injectable,
  type Injector,
  PLATFORM_ID,
} from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import {
  type Navigation,
  NavigationEnd,
  NavigationSkipped,
  NavigationStart,
  Router,
  UrlTree,
} from '@angular/router';
import { type Member, PageMembers } from './page-members';
import { hasFailed, isLeaving, navigationOf, pathOf, routeOf } from './routes';
import { Throttle } from './throttle';
import { isSameList } from './url-codec';

/** Safari refuses more than 100 writes to the history in ten seconds. */
const THROTTLE_MS = 120;
const AFTER_REFUSAL_MS = 3000;

export interface Parameter extends Member {
  readonly name: string;
  /** The navigation that was under way when it was made. */
  readonly madeIn: number | undefined;
}

interface Write {
  readonly by: Parameter;
  readonly texts: readonly string[];
  readonly pushes: boolean;
  /** It was made for the page that the navigation under way leads to. */
  isForNextPage: boolean;
}

/** The URL's query parameters, with the writes that have yet to reach it. */
@Injectable({ providedIn: 'root' })
export class QueryParameters {
  readonly #router = inject(Router);
  readonly #location = inject(Location);
  readonly #errorHandler = inject(ErrorHandler);
  readonly #isServer = isPlatformServer(inject(PLATFORM_ID));
  readonly #members = new PageMembers<Parameter>();
  readonly #throttle = new Throttle(this.#send.bind(this));
  /** A write stays until its navigation has ended, so that no older URL shows through. */
  readonly #writes = new Map<string, Write>();
  /** The path for which our own navigation is under way. */
  #sendingTo: string | undefined;

  constructor() {
    this.#router.events.pipe(takeUntilDestroyed()).subscribe(this.#onEvent.bind(this));
    // The router hears of Back a moment after the browser has moved, and no write may come between.
    const popping = this.#location.subscribe(() => {
      this.#writes.clear();
      this.#throttle.pause(THROTTLE_MS);
    });
    inject(DestroyRef).onDestroy(() => popping.unsubscribe());
  }

  texts(name: string): readonly string[] {
    return this.#writes.get(name)?.texts ?? textsIn(this.#url(), name);
  }

  /** What a resolver or the root component makes during a navigation is for the page that comes. */
  firstTexts(name: string, injector: Injector): readonly string[] {
    const navigation = this.#otherNavigation();
    if (!navigation || !isLeaving(this.#router) || routeOf(injector)?.routeConfig) {
      const write = this.#writes.get(name);
      return write && (!navigation || write.isForNextPage)
        ? write.texts
        : textsIn(this.#url(), name);
    }
    return textsIn(navigation.finalUrl ?? navigation.extractedUrl, name);
  }

  join(name: string, injector: Injector, follow: () => void): Parameter {
    const member = { name, injector, follow, madeIn: this.#otherNavigation()?.id };
    this.#members.add(member);
    return member;
  }

  write(by: Parameter, texts: readonly string[], pushes: boolean): void {
    if (!this.#members.isAwake(by)) return;
    const navigation = this.#otherNavigation();
    const isForNextPage =
      !!navigation &&
      (navigation.id === by.madeIn || !this.#router.navigated || !isLeaving(this.#router));
    this.#writes.set(by.name, { by, texts, pushes, isForNextPage });
    this.#members.follow((member) => member !== by && member.name === by.name);
    if (!this.#isServer) this.#throttle.request();
  }

  #onEvent(event: unknown): void {
    if (event instanceof NavigationStart && this.#otherNavigation() && this.#router.navigated) {
      for (const write of this.#writes.values()) write.isForNextPage = false;
    }
    const hasArrived = event instanceof NavigationEnd || event instanceof NavigationSkipped;
    // A guard may have sent our own navigation to another page.
    if (hasArrived && (this.#otherNavigation() || pathOf(this.#router.url) !== this.#sendingTo)) {
      for (const [name, { by, isForNextPage }] of this.#writes) {
        if (!isForNextPage || !this.#members.isAwake(by)) this.#writes.delete(name);
      }
    }
    if (hasArrived || (hasFailed(event) && !this.#sendingTo)) this.#settle();
  }

  #settle(): void {
    this.#members.follow();
    if (this.#writes.size && !this.#isServer && !this.#sendingTo) this.#throttle.request();
  }

  #send(): void {
    // The end of either asks again.
    if (!this.#writes.size || this.#sendingTo || navigationOf(this.#router)) return;
    const url = this.#url();
    const sent = [...this.#writes];
    const changes = sent.filter(([name, { texts }]) => !isSameList(texts, textsIn(url, name)));
    const forget = (): void => {
      for (const [name, write] of sent)
        if (this.#writes.get(name) === write) this.#writes.delete(name);
    };
    if (!changes.length) {
      forget();
      return;
    }

    const pushes = changes.some(([, write]) => write.pushes);
    const entries = new Map<string, unknown>(Object.entries(url.queryParams));
    for (const [name, { texts }] of changes) {
      if (texts.length) entries.set(name, texts.length > 1 ? texts : texts[0]);
      else entries.delete(name);
    }
    const target = new UrlTree(url.root, Object.fromEntries(entries), url.fragment);
    // The router would drop what the application keeps in the entry.
    const state = pushes ? undefined : { ...(this.#location.getState() as object) };
    this.#sendingTo = pathOf(this.#router.serializeUrl(url));
    this.#throttle.pause(THROTTLE_MS);
    this.#router
      .navigateByUrl(target, { replaceUrl: !pushes, state, scroll: 'manual', info: this })
      .then(
        (hasArrived) => {
          this.#sendingTo = undefined;
          // If another navigation took its place, the outcome of that one decides.
          if (!hasArrived && navigationOf(this.#router)) return;
          forget();
          this.#settle();
        },
        (error: unknown) => {
          // The values stay, and go out with the next write.
          this.#sendingTo = undefined;
          if ((error as Partial<Error> | undefined)?.name !== 'SecurityError')
            this.#errorHandler.handleError(error);
          else this.#throttle.retryIn(AFTER_REFUSAL_MS);
        },
      );
  }

  /** A copy. Before its first navigation, the router does not know the URL. */
  #url(): UrlTree {
    const isKnown =
      this.#router.navigated || (!!navigationOf(this.#router) && !isLeaving(this.#router));
    return this.#router.parseUrl(isKnown ? this.#router.url : this.#location.path(true));
  }

  #otherNavigation(): Navigation | undefined {
    const navigation = navigationOf(this.#router);
    return navigation && navigation.extras.info !== this ? navigation : undefined;
  }
}

function textsIn({ queryParams }: UrlTree, name: string): readonly string[] {
  return Object.hasOwn(queryParams, name) ? [queryParams[name] as string | string[]].flat() : [];
}
