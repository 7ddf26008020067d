import {
  HttpErrorResponse,
  type HttpInterceptorFn,
  type HttpRequest,
  HttpResponse,
} from '@angular/common/http';
import { inject, Injectable, signal } from '@angular/core';
import { map, type Observable, timer } from 'rxjs';
import { type Account, ACCOUNT_HEADER } from '../account/current-account';
import type { Sort } from '../shop-api';
import { PRODUCTS } from './products';
import { ShopData } from './shop-data';

const MAX_LOGGED = 50;

/** Stands in for a server, with a delay and failures that the page can switch. */
@Injectable({ providedIn: 'root' })
export class Backend {
  readonly delayMs = signal(300);
  readonly fails = signal(false);
  /** The latest requests, newest first. */
  readonly requests = signal<readonly string[]>([]);
  /** Includes those that have dropped out of `requests`. */
  readonly requestCount = signal(0);
  private readonly data = new ShopData();
  private orders = 0;

  handle(request: HttpRequest<unknown>): Observable<HttpResponse<unknown>> {
    const account = request.headers.get(ACCOUNT_HEADER) as Account;
    const line = `${account}: ${request.method} ${request.urlWithParams}`;
    this.requests.update((lines) => [line, ...lines].slice(0, MAX_LOGGED));
    this.requestCount.update((count) => count + 1);
    const fails = this.fails();
    return timer(this.delayMs()).pipe(
      map(() => {
        const body = fails ? undefined : this.answer(request, account);
        if (body !== undefined) return new HttpResponse({ body });
        const [status, statusText] = fails ? [503, 'Service Unavailable'] : [404, 'Not Found'];
        throw new HttpErrorResponse({ url: request.url, status, statusText });
      }),
    );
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
