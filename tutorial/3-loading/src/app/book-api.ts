import { Injectable, signal } from '@angular/core';

export interface Book {
  id: number;
  title: string;
  author: string;
}

@Injectable({ providedIn: 'root' })
export class BookApi {
  readonly down = signal(false);
  private books: Book[] = [
    { id: 1, title: 'Emma', author: 'Jane Austen' },
    { id: 2, title: 'Frankenstein', author: 'Mary Shelley' },
    { id: 3, title: 'Middlemarch', author: 'George Eliot' },
  ];

  async list(search: string): Promise<Book[]> {
    await this.roundTrip();
    return this.books.filter((book) => book.title.toLowerCase().includes(search.toLowerCase()));
  }

  async get(id: number): Promise<Book> {
    await this.roundTrip();
    const book = this.books.find((book) => book.id === id);
    if (!book) throw new Error('There is no such book.');
    return book;
  }

  async rename(id: number, title: string): Promise<void> {
    await this.roundTrip();
    this.books = this.books.map((book) => (book.id === id ? { ...book, title } : book));
  }

  private async roundTrip(): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, 1000));
    if (this.down()) throw new Error('The server is down.');
  }
}
