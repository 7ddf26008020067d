import type { Account } from '../account/current-account';
import type {
  Filter,
  ListedProduct,
  Product,
  ProductSheet,
  Profile,
  Review,
  SearchPage,
  Sort,
} from '../shop-api';
import { PRODUCTS } from './products';

const PAGE_SIZE = 12;

const COMPARE: Record<Sort, (a: Product, b: Product) => number> = {
  featured: () => 0,
  name: (a, b) => a.name.localeCompare(b.name, 'en'),
  price: (a, b) => a.price - b.price,
};

/** What a server would keep in its database. */
export class ShopData {
  private readonly posted = new Map<string, Review[]>();
  private readonly liked: Record<Account, Set<Product>> = {
    Home: new Set([PRODUCTS[0]]),
    Office: new Set([PRODUCTS[3], PRODUCTS[4]]),
  };
  private readonly profiles: Record<Account, Profile> = {
    Home: {
      name: 'Home',
      address: { street: '1 Sample Lane', town: 'Sampleton' },
      wantsNewsletter: true,
    },
    Office: {
      name: 'Office',
      address: { street: '2 Example Road', town: 'Sampleton' },
      wantsNewsletter: false,
    },
  };

  search({ search, sort }: Filter, page: number): SearchPage {
    const found = PRODUCTS.filter(({ name }) => name.toLowerCase().includes(search.toLowerCase()));
    found.sort(COMPARE[sort]);
    const end = page * PAGE_SIZE;
    return {
      products: found.slice(end - PAGE_SIZE, end).map((product) => this.listed(product)),
      nextPage: end < found.length ? page + 1 : null,
    };
  }

  /** A product with its two neighbours in the catalogue. */
  sheet(product: Product): ProductSheet {
    const index = PRODUCTS.indexOf(product);
    const related = [1, PRODUCTS.length - 1].map((step) =>
      this.listed(PRODUCTS[(index + step) % PRODUCTS.length]),
    );
    return { ...this.listed(product), related };
  }

  reviews({ id, name }: Product): Review[] {
    const text = `The ${name.toLowerCase()} is in use every day.`;
    return [{ id: `${id}-1`, author: 'Sample review', text }, ...(this.posted.get(id) ?? [])];
  }

  addReview(product: Product, author: Account, text: string): Review {
    const review = { id: `${product.id}-${this.reviews(product).length + 1}`, author, text };
    this.posted.set(product.id, [...(this.posted.get(product.id) ?? []), review]);
    return review;
  }

  favourites(account: Account): Product[] {
    return [...this.liked[account]];
  }

  setFavourite(account: Account, product: Product, isLiked: boolean): void {
    if (isLiked) this.liked[account].add(product);
    else this.liked[account].delete(product);
  }

  profile(account: Account): Profile {
    return this.profiles[account];
  }

  /** Like most servers, it tidies what it is sent. */
  setProfile(account: Account, profile: Profile): Profile {
    return (this.profiles[account] = { ...profile, name: profile.name.trim() });
  }

  private listed(product: Product): ListedProduct {
    return { ...product, reviewCount: this.reviews(product).length };
  }
}
