import type { HttpInterceptorFn } from '@angular/common/http';
import { inject, Injectable, signal } from '@angular/core';

export const ACCOUNTS = ['Home', 'Office'] as const;
export type Account = (typeof ACCOUNTS)[number];

export const ACCOUNT_HEADER = 'X-Account';

/** A service and not a view model, so that it outlasts the eviction that a switch causes. */
@Injectable({ providedIn: 'root' })
export class CurrentAccount {
  readonly name = signal<Account>('Home');
}

/** Names the account in each request, where a real shop would send a token. */
export const sendAccount: HttpInterceptorFn = (request, next) =>
  next(request.clone({ setHeaders: { [ACCOUNT_HEADER]: inject(CurrentAccount).name() } }));
