// The catalogue's data, and what every contender works out from its values.

export const facets = {
  kind: ['black', 'green', 'herbal', 'oolong', 'white'],
  origin: ['China', 'India', 'Japan', 'Kenya', 'Nepal', 'Taiwan', 'Vietnam'],
};
export type Facet = keyof typeof facets;

export const columns = ['name', 'kind', 'origin', 'price'] as const;

export interface Values extends Record<Facet, string[]> {
  q: string;
  sort: (typeof columns)[number];
  page: number;
  ticked: number[];
  /** The open row, or 0. */
  row: number;
}

export const defaults: Values = {
  q: '',
  kind: [],
  origin: [],
  sort: 'name',
  page: 1,
  ticked: [],
  row: 0,
};

const WORDS = ['Amber', 'Cloud', 'Dawn', 'Ember', 'Jade', 'Mist', 'Pearl', 'Silk', 'Velvet'];
const pick = (list: string[], index: number): string => list[index % list.length]!;

export const products = Array.from({ length: 3000 }, (_, index) => ({
  id: index + 1,
  name: `${pick(WORDS, index)} ${pick(WORDS, Math.floor(index / 9))} ${index + 1}`,
  kind: pick(facets.kind, index),
  origin: pick(facets.origin, index),
  price: 4 + ((index * 37) % 53),
}));
export type Product = (typeof products)[number];

export const productOf = (id: number): Product | undefined => products[id - 1];

export const PAGE_SIZE = location.pathname.endsWith('/light') ? 25 : 500;

type Filters = Pick<Values, 'q' | Facet>;

function search({ q, ...chosen }: Filters) {
  const named = products.filter(({ name }) => name.toLowerCase().includes(q));
  const within = (list: Product[], facet: Facet) =>
    list.filter((product) => !chosen[facet].length || chosen[facet].includes(product[facet]));
  const count = (list: Product[], facet: Facet) =>
    facets[facet].map((name) => list.filter((product) => product[facet] === name).length);
  const [ofKind, ofOrigin] = [within(named, 'kind'), within(named, 'origin')];
  return {
    found: within(ofKind, 'origin'),
    counts: { kind: count(ofOrigin, 'kind'), origin: count(ofKind, 'origin') },
  };
}

/** So that no contender repeats the work, however many of its components ask. */
function keepingLast<Input, Output>(work: (input: Input) => Output): (input: Input) => Output {
  let last: { text: string; output: Output } | undefined;
  return (input) => {
    const text = JSON.stringify(input);
    if (last?.text !== text) last = { text, output: work(input) };
    return last.output;
  };
}

const searchOnce = keepingLast(search);

export const resultsOf = ({ q, kind, origin }: Filters) => searchOnce({ q, kind, origin });

const pageOnce = keepingLast(({ sort, page, ...filters }: Omit<Values, 'ticked' | 'row'>) =>
  resultsOf(filters)
    .found.toSorted((a, b) => Number(a[sort] > b[sort]) - Number(a[sort] < b[sort]))
    .slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)
    .map(({ id }) => id),
);

export const rowIdsOf = ({ q, kind, origin, sort, page }: Values): number[] =>
  pageOnce({ q, kind, origin, sort, page });

export const toggled = <Item>(list: Item[], item: Item): Item[] =>
  list.includes(item) ? list.filter((other) => other !== item) : [...list, item];
