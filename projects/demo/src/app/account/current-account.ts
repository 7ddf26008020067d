import type { HttpInterceptorFn } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import { storedSignal } from 'ngx-view-model/storage';

export const ACCOUNTS = ['Home', 'Office'] as const;
export type Account = (typeof ACCOUNTS)[number];

export const ACCOUNT_HEADER = 'X-Account';

/** A service and not a view model, so that it outlasts the eviction that a switch causes. */
@Injectable({ providedIn: 'root' })
export class CurrentAccount {
  /** Stored beside the cart and the drafts, so that no reload or tab finds them under another name. */
  readonly name = storedSignal<Account>('account', 'Home');
}

/** Names the account in each request, where a real shop would send a token. */
export const sendAccount: HttpInterceptorFn = (request, next) =>
  next(request.clone({ setHeaders: { [ACCOUNT_HEADER]: inject(CurrentAccount).name() } }));
