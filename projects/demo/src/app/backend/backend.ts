import {
  HttpErrorResponse,
  type HttpInterceptorFn,
  type HttpRequest,
  HttpResponse,
} from '@angular/common/http';
import { inject, Injectable, signal } from '@angular/core';
import { map, type Observable, timer } from 'rxjs';
import { PRODUCTS, reviewsOf, sheetOf } from './products';

const MAX_LOGGED = 50;

/** Stands in for a server, with a delay and failures that the page can switch. */
@Injectable({ providedIn: 'root' })
export class Backend {
  readonly delayMs = signal(300);
  readonly fails = signal(false);
  readonly requests = signal<readonly string[]>([]);
  private orders = 0;

  handle(request: HttpRequest<unknown>): Observable<HttpResponse<unknown>> {
    const line = `${request.method} ${request.urlWithParams}`;
    this.requests.update((lines) => [line, ...lines].slice(0, MAX_LOGGED));
    const fails = this.fails();
    return timer(this.delayMs()).pipe(
      map(() => {
        const body = fails ? undefined : this.answer(request);
        if (body !== undefined) return new HttpResponse({ body });
        const [status, statusText] = fails ? [503, 'Service Unavailable'] : [404, 'Not Found'];
        throw new HttpErrorResponse({ url: request.url, status, statusText });
      }),
    );
  }

  private answer({ url, params }: HttpRequest<unknown>): unknown {
    const [, , resource, id] = url.split('/');
    if (resource === 'orders') return ++this.orders;
    if (resource === 'stock') return 20 - (Math.floor(Date.now() / 2000) % 15);
    if (resource === 'reviews') return reviewsOf(id);
    if (id) return sheetOf(id);
    const query = params.get('query')?.toLowerCase() ?? '';
    return PRODUCTS.filter(({ name }) => name.toLowerCase().includes(query));
  }
}

export const inAppBackend: HttpInterceptorFn = (request) => inject(Backend).handle(request);
