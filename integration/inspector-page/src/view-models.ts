import { computed, signal } from '@angular/core';
import {
  AsyncViewModel,
  asyncState,
  command,
  derivedState,
  eventStream,
  injectKey,
  injectViewModel,
  pagedQuery,
  query,
  StateViewModel,
} from 'ngx-view-model';

const never = (): Promise<never> => new Promise(() => undefined);

export class SessionVm extends AsyncViewModel<{ name: string }> {
  onInit(): void {
    void this.load(async () => ({ name: 'Ada' }));
  }
}

export class CartVm extends StateViewModel<{ lines: { id: string; count: number }[] }> {
  readonly session = injectViewModel(SessionVm, { singleton: true })();
  readonly checkout = command(never, { whenDisposed: 'finish' });
  readonly paid = eventStream();

  constructor() {
    super({ lines: [{ id: 'tea', count: 2 }] });
  }
}

/** Answers once, and fails from then on. */
export class StockVm {
  #loads = 0;
  readonly stock = query({
    loader: async () => {
      if (this.#loads++) throw new Error('The warehouse is offline');
      return 12;
    },
  });
}

export class UnreadVm {}

export class ProductVm {
  readonly id = injectKey<string>();
  readonly product = query({
    loader: async () => ({ name: this.id, price: 4.5, note: '<img src=x>', tags: ['new'] }),
    staleMs: 30_000,
  });
  readonly reviews = pagedQuery({
    first: 0,
    loader: async (page) => [`Review ${page}`],
    items: (page) => page,
    next: (_, page) => page + 1,
  });
  readonly price = derivedState(this.product, ({ price }) => price);
  readonly quantity = signal(1);
  readonly unread = injectViewModel(UnreadVm);
  readonly throughRef = computed(() => this.unread());
  readonly stock = injectViewModel(StockVm, { key: this.id })();
  readonly cart = injectViewModel(CartVm, { aliveForever: true })();
}

export class StatusesVm {
  readonly untouched = asyncState();
  readonly slow = query({ loader: never });
  readonly none = query({ loader: async () => [] });
  readonly broken = query({ loader: () => Promise.reject(new Error('Not found')) });
  readonly old = query({ loader: async () => 'yesterday', staleMs: 0 });
}

export class RowVm {
  readonly selected = signal(false);
}
