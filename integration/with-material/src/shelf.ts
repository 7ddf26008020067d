export interface Book {
  readonly title: string;
  readonly year: number;
}

export interface ShelfDraft {
  readonly name: string;
  /** The title of one of the books. */
  readonly favourite: string;
}

export interface Shelf extends ShelfDraft {
  readonly books: Book[];
}
