import { HttpClient } from '@angular/common/http';
import { inject, Injectable } from '@angular/core';
import type { Observable } from 'rxjs';

export type ProductKind = 'kettle' | 'mug' | 'pot' | 'tea' | 'jar' | 'cloth';

export const SORTS = ['featured', 'name', 'price'] as const;
export type Sort = (typeof SORTS)[number];

export interface Product {
  readonly id: string;
  readonly name: string;
  readonly about: string;
  readonly price: number;
  readonly kind: ProductKind;
  readonly colour: string;
}

export interface ListedProduct extends Product {
  readonly reviewCount: number;
}

export interface ProductSheet extends ListedProduct {
  /** It is absent from the catalogue's copy, which a page shows until its own has come. */
  readonly related?: readonly ListedProduct[];
}

export interface Filter {
  readonly search: string;
  readonly sort: Sort;
}

export interface SearchPage {
  readonly products: readonly ListedProduct[];
  /** `null` on the last page. */
  readonly nextPage: number | null;
}

export interface Review {
  readonly id: string;
  readonly author: string;
  readonly text: string;
}

export interface Profile {
  readonly name: string;
  readonly address: { readonly street: string; readonly town: string };
  readonly wantsNewsletter: boolean;
}

@Injectable({ providedIn: 'root' })
export class ShopApi {
  private readonly http = inject(HttpClient);

  search({ search, sort }: Filter, page: number): Observable<SearchPage> {
    return this.http.get<SearchPage>('/api/products', { params: { search, sort, page } });
  }

  product(id: string): Observable<ProductSheet> {
    return this.http.get<ProductSheet>(`/api/products/${encodeURIComponent(id)}`);
  }

  reviews(id: string): Observable<Review[]> {
    return this.http.get<Review[]>(`/api/reviews/${encodeURIComponent(id)}`);
  }

  postReview(id: string, text: string): Observable<Review> {
    return this.http.post<Review>(`/api/reviews/${encodeURIComponent(id)}`, { text });
  }

  favourites(): Observable<Product[]> {
    return this.http.get<Product[]>('/api/favourites');
  }

  addFavourite(id: string): Observable<null> {
    return this.http.put<null>(`/api/favourites/${encodeURIComponent(id)}`, null);
  }

  removeFavourite(id: string): Observable<null> {
    return this.http.delete<null>(`/api/favourites/${encodeURIComponent(id)}`);
  }

  stock(id: string): Observable<number> {
    return this.http.get<number>(`/api/stock/${encodeURIComponent(id)}`);
  }

  /** How many minutes from now the product could be collected. */
  pickup(id: string): Observable<number> {
    return this.http.get<number>(`/api/pickup/${encodeURIComponent(id)}`);
  }

  profile(): Observable<Profile> {
    return this.http.get<Profile>('/api/profile');
  }

  saveProfile(profile: Profile): Observable<Profile> {
    return this.http.put<Profile>('/api/profile', profile);
  }

  order(ids: readonly string[]): Observable<number> {
    return this.http.post<number>('/api/orders', ids);
  }
}
