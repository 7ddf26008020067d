export const initial = { count: 0, name: 'a', open: false, page: 1, items: [] as string[] };
