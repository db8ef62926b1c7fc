export const kinds = ['green', 'black', 'oolong', 'herbal'] as const;
export const MAX_PRICE = 40;

export interface Product {
  name: string;
  price: number;
}

export interface Tea extends Product {
  id: number;
  kind: (typeof kinds)[number];
  notes: string;
  inStock: boolean;
}

const rows: [string, Tea['kind'], number, string][] = [
  ['Assam', 'black', 8, 'Malt and dark honey'],
  ['Chamomile', 'herbal', 5, 'Apple and fresh hay'],
  ['Da Hong Pao', 'oolong', 34, 'Roast, stone and caramel'],
  ['Darjeeling', 'black', 18, 'Muscat grape and pine'],
  ['Dong Ding', 'oolong', 21, 'Toasted nuts and butter'],
  ['Dragon Well', 'green', 24, 'Chestnut and sweet pea'],
  ['Earl Grey', 'black', 9, 'Bergamot and malt'],
  ['Genmaicha', 'green', 10, 'Toasted rice and grass'],
  ['Gunpowder', 'green', 6, 'Smoke and straw'],
  ['Gyokuro', 'green', 38, 'Broth and sweet spinach'],
  ['Hibiscus', 'herbal', 6, 'Cranberry and lemon'],
  ['Hojicha', 'green', 11, 'Roast and cocoa'],
  ['Jin Xuan', 'oolong', 16, 'Cream and lily'],
  ['Keemun', 'black', 15, 'Cocoa and orchid'],
  ['Lapsang Souchong', 'black', 13, 'Pine smoke and dried fruit'],
  ['Lemon Verbena', 'herbal', 7, 'Lemon zest and leaf'],
  ['Peppermint', 'herbal', 4, 'Cool and clean'],
  ['Rooibos', 'herbal', 6, 'Vanilla and honey'],
  ['Sencha', 'green', 12, 'Grass and sea air'],
  ['Tieguanyin', 'oolong', 19, 'Orchid and cream'],
];

export const teas: Tea[] = rows.map(([name, kind, price, notes], index) => ({
  id: index + 1,
  name,
  kind,
  price,
  notes,
  inStock: index % 4 !== 2,
}));

export const teaware: Product[] = Object.entries({
  'Bamboo whisk': 14,
  'Cast-iron pot': 58,
  'Clay pot': 72,
  Gaiwan: 19,
  'Glass jug': 16,
  'Gooseneck kettle': 49,
  Strainer: 6,
  'Tea caddy': 12,
}).map(([name, price]) => ({ name, price }));
