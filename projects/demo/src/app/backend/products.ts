import type { Product, ProductSheet, Review } from '../shop-api';

export const PRODUCTS: readonly Product[] = [
  { id: 'kettle', name: 'Copper kettle', about: 'Boils a litre.', price: 48, colour: '#fed7aa' },
  { id: 'mug', name: 'Stone mug', about: 'Keeps tea warm.', price: 14, colour: '#bae6fd' },
  { id: 'tea', name: 'Green tea', about: 'Picked in spring.', price: 9, colour: '#bbf7d0' },
  { id: 'pot', name: 'Iron teapot', about: 'Serves four.', price: 62, colour: '#ddd6fe' },
  { id: 'honey', name: 'Heather honey', about: 'Dark and thick.', price: 7, colour: '#fef08a' },
  { id: 'cloth', name: 'Linen cloth', about: 'Softens with use.', price: 12, colour: '#fecdd3' },
];

/** A product with its two neighbours in the catalogue. */
export function sheetOf(id: string): ProductSheet | undefined {
  const index = PRODUCTS.findIndex((product) => product.id === id);
  const related = [1, PRODUCTS.length - 1].map(
    (step) => PRODUCTS[(index + step) % PRODUCTS.length],
  );
  return index < 0 ? undefined : { ...PRODUCTS[index], related };
}

export function reviewsOf(id: string): Review[] | undefined {
  const name = sheetOf(id)?.name.toLowerCase();
  if (!name) return undefined;
  return [{ id: `${id}-1`, author: 'Sample review', text: `The ${name} is in use every day.` }];
}
