import type { inferParserType } from 'tracked-params';
import { teas, type Product, type Tea } from './products.js';
import type { schema } from './schema.js';

type Values = inferParserType<typeof schema>;

export const TEAS_PER_PAGE = 6;

/** Given the hook's values, this subscribes its caller to these four keys. */
export const findTeas = ({ q, kind, price, stock }: Values): Tea[] =>
  teas.filter(
    (tea) =>
      `${tea.name} ${tea.notes}`.toLowerCase().includes(q.trim().toLowerCase()) &&
      (!kind.length || kind.includes(tea.kind)) &&
      tea.price >= (price.start ?? 0) &&
      tea.price <= (price.end ?? Infinity) &&
      (tea.inStock || !stock),
  );

export function sorted<T extends Product>(products: T[], sort: Values['sort']): T[] {
  const direction = { name: 0, cheapest: 1, dearest: -1 }[sort];
  return [...products].sort(
    (a, b) => direction * (a.price - b.price) || a.name.localeCompare(b.name),
  );
}

/** One page of a list. A link may ask for a page that is not there, and gets the nearest. */
export function pageOf<T>(items: T[], wanted: number, size: number) {
  const pages = Math.max(1, Math.ceil(items.length / size));
  const page = Math.min(Math.max(wanted, 1), pages);
  return { page, pages, items: items.slice((page - 1) * size, page * size) };
}
