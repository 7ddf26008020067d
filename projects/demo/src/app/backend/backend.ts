import {
  HttpErrorResponse,
  type HttpInterceptorFn,
  type HttpRequest,
  HttpResponse,
} from '@angular/common/http';
import { inject, Injectable, signal } from '@angular/core';
import { delay, identity, map, type Observable, timer } from 'rxjs';
import { type Account, ACCOUNT_HEADER } from '../account/current-account';
import type { Profile, Sort } from '../shop-api';
import { PRODUCTS } from './products';
import { ShopData } from './shop-data';

const MAX_LOGGED = 50;

/**
 * Out of order, requests take these times in turn, as multiples of the delay: one to reach the
 * server, and one for the answer to come back. They are fixed, so that a visit can be repeated.
 */
const DETOURS = [
  [4, 0.5],
  [0.5, 5],
  [2, 0.25],
  [0.25, 0.25],
] as const;
/** With no delay at all, no request could overtake another. */
const MIN_DETOUR_MS = 100;

/** Stands in for a server, with a delay, failures and an order of answers that the page can switch. */
@Injectable({ providedIn: 'root' })
export class Backend {
  readonly delayMs = signal(300);
  readonly fails = signal(false);
  readonly isOutOfOrder = signal(false);
  /** The latest requests, newest first. */
  readonly requests = signal<readonly string[]>([]);
  /** Includes those that have dropped out of `requests`. */
  readonly requestCount = signal(0);
  private readonly data = new ShopData();
  private orders = 0;
  private detours = 0;

  handle(request: HttpRequest<unknown>): Observable<HttpResponse<unknown>> {
    const account = request.headers.get(ACCOUNT_HEADER) as Account;
    const line = `${account}: ${request.method} ${request.urlWithParams}`;
    this.requests.update((lines) => [line, ...lines].slice(0, MAX_LOGGED));
    this.requestCount.update((count) => count + 1);
    const fails = this.fails();
    const [thereMs, backMs] = this.travelTimes();
    return timer(thereMs).pipe(
      map(() => {
        const body = fails ? undefined : this.answer(request, account);
        if (body !== undefined) return new HttpResponse({ body });
        const [status, statusText] = fails ? [503, 'Service Unavailable'] : [404, 'Not Found'];
        throw new HttpErrorResponse({ url: request.url, status, statusText });
      }),
      backMs ? delay(backMs) : identity,
    );
  }

  private travelTimes(): readonly number[] {
    if (!this.isOutOfOrder()) return [this.delayMs(), 0];
    const unit = Math.max(this.delayMs(), MIN_DETOUR_MS);
    return DETOURS[this.detours++ % DETOURS.length].map((factor) => factor * unit);
  }

  /** `undefined` if there is no such route or product. */
  private answer({ method, url, params, body }: HttpRequest<unknown>, account: Account): unknown {
    const [, , resource, id] = url.split('/');
    const route = `${method} ${resource}${id ? '/:id' : ''}`;
    switch (route) {
      case 'GET products': {
        const filter = { search: params.get('search') ?? '', sort: params.get('sort') as Sort };
        return this.data.search(filter, Number(params.get('page')));
      }
      case 'GET favourites':
        return this.data.favourites(account);
      case 'GET profile':
        return this.data.profile(account);
      case 'PUT profile':
        return this.data.setProfile(account, body as Profile);
      case 'POST orders':
        return ++this.orders;
    }

    const product = PRODUCTS.find((candidate) => candidate.id === id);
    if (!product) return undefined;
    switch (route) {
      case 'GET products/:id':
        return this.data.sheet(product);
      case 'GET stock/:id':
        return 20 - (Math.floor(Date.now() / 2000) % 15);
      case 'GET pickup/:id':
        return 10 + (Math.floor(Date.now() / 3000) % 5);
      case 'GET reviews/:id':
        return this.data.reviews(product);
      case 'POST reviews/:id':
        return this.data.addReview(product, account, (body as { text: string }).text);
      case 'PUT favourites/:id':
      case 'DELETE favourites/:id':
        this.data.setFavourite(account, product, method === 'PUT');
        return null;
      default:
        return undefined;
    }
  }
}

export const inAppBackend: HttpInterceptorFn = (request) => inject(Backend).handle(request);
