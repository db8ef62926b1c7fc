import { createLoader } from 'tracked-params/server';
import { shop } from './schema.js';

const teas = Array.from({ length: 24 }, (_, index) => ({
  name: `${index < 4 ? 'Mint' : 'Leaf'} ${index + 1}`,
  kind: index % 2 ? 'black' : 'green',
  price: index + 1,
}));

const load = createLoader(shop);

/** The server filters, sorts and pages. */
export function findTeas(request) {
  const { q, kind, sort, filter, page, size } = load(request);
  const [min, max] = filter.find(({ id }) => id === 'price')?.value ?? [];
  const found = teas.filter(
    (tea) =>
      tea.name.toLowerCase().includes(q) &&
      ['all', tea.kind].includes(kind) &&
      tea.price >= (min ?? 0) &&
      tea.price <= (max ?? Infinity),
  );
  for (const { id, desc } of sort.toReversed()) {
    found.sort((a, b) => (a[id] > b[id] === desc ? -1 : 1));
  }
  return Response.json({ rows: found.slice((page - 1) * size, page * size), count: found.length });
}
