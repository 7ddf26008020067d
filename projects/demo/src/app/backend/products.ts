import type { Product, ProductKind } from '../shop-api';

const FEATURED: readonly Product[] = [
  {
    id: 'kettle',
    name: 'Copper kettle',
    about: 'Boils a litre.',
    price: 48,
    kind: 'kettle',
    colour: '#fed7aa',
  },
  {
    id: 'mug',
    name: 'Stone mug',
    about: 'Keeps tea warm.',
    price: 14,
    kind: 'mug',
    colour: '#bae6fd',
  },
  {
    id: 'tea',
    name: 'Green tea',
    about: 'Picked in spring.',
    price: 9,
    kind: 'tea',
    colour: '#bbf7d0',
  },
  {
    id: 'pot',
    name: 'Iron teapot',
    about: 'Serves four.',
    price: 62,
    kind: 'pot',
    colour: '#ddd6fe',
  },
  {
    id: 'honey',
    name: 'Heather honey',
    about: 'Dark and thick.',
    price: 7,
    kind: 'jar',
    colour: '#fef08a',
  },
  {
    id: 'cloth',
    name: 'Linen cloth',
    about: 'Softens with use.',
    price: 12,
    kind: 'cloth',
    colour: '#fecdd3',
  },
];

const SHADES: Readonly<Record<string, string>> = {
  Amber: '#fcd34d',
  Birch: '#e7e5e4',
  Coral: '#fda4af',
  Dusk: '#c4b5fd',
  Fern: '#86efac',
  Harbour: '#7dd3fc',
  Indigo: '#a5b4fc',
  Moss: '#bef264',
  Plum: '#f0abfc',
  Rust: '#fdba74',
};

const WARES: readonly { kind: ProductKind; noun: string; about: string; price: number }[] = [
  { kind: 'kettle', noun: 'kettle', about: 'Whistles when ready.', price: 36 },
  { kind: 'mug', noun: 'mug', about: 'Glazed inside and out.', price: 11 },
  { kind: 'tea', noun: 'oolong', about: 'Good for three brews.', price: 6 },
  { kind: 'pot', noun: 'pot', about: 'Pours without a drip.', price: 28 },
  { kind: 'jar', noun: 'jar', about: 'Keeps leaves dry.', price: 8 },
  { kind: 'cloth', noun: 'cloth', about: 'Covers a small table.', price: 10 },
];

/** The featured products, then every ware in every shade. */
export const PRODUCTS: readonly Product[] = [
  ...FEATURED,
  ...Object.entries(SHADES).flatMap(([shade, colour], index) =>
    WARES.map(({ kind, noun, about, price }) => ({
      id: `${shade.toLowerCase()}-${noun}`,
      name: `${shade} ${noun}`,
      about,
      price: price + index,
      kind,
      colour,
    })),
  ),
];
