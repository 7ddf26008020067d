import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import type { Observable } from 'rxjs';

export interface Product {
  readonly id: string;
  readonly name: string;
  readonly about: string;
  readonly price: number;
  readonly colour: string;
}

export interface ProductSheet extends Product {
  readonly related: readonly Product[];
}

export interface Review {
  readonly id: string;
  readonly author: string;
  readonly text: string;
}

@Injectable({ providedIn: 'root' })
export class ShopApi {
  private readonly http = inject(HttpClient);

  search(query: string): Observable<Product[]> {
    return this.http.get<Product[]>('/api/products', { params: query ? { query } : {} });
  }

  product(id: string): Observable<ProductSheet> {
    return this.http.get<ProductSheet>(`/api/products/${encodeURIComponent(id)}`);
  }

  reviews(id: string): Observable<Review[]> {
    return this.http.get<Review[]>(`/api/reviews/${encodeURIComponent(id)}`);
  }

  stock(id: string): Observable<number> {
    return this.http.get<number>(`/api/stock/${encodeURIComponent(id)}`);
  }

  order(ids: readonly string[]): Observable<number> {
    return this.http.post<number>('/api/orders', ids);
  }
}
