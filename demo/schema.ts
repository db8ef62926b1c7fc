import {
  createParser,
  defineParsers,
  parseAsArrayOf,
  parseAsBoolean,
  parseAsInteger,
  parseAsRange,
  parseAsStringLiteral,
  whenIdle,
} from 'tracked-params';
import { kinds } from './products.js';

export const orders = { name: 'Name', cheapest: 'Cheapest first', dearest: 'Dearest first' };

const filter = (label: string) => ({ filter: { label }, resets: ['page'] });

/** Spaces around a search mean nothing. The field still shows them while the user types. */
const parseAsSearch = createParser({
  parse: (text) => text.trim(),
  serialize: (text) => text.trim(),
  eq: (a, b) => a.trim() === b.trim(),
});

const range = parseAsRange(parseAsInteger);

/** A link may have its ends the wrong way round, or a lower limit that excludes nothing. */
const parseAsPrices = createParser({
  parse(text) {
    const prices = range.parse(text);
    if (!prices) return null;
    let { start, end } = prices;
    if (start !== null && end !== null && start > end) [start, end] = [end, start];
    if (end !== null && end < 0) return null;
    return { start: Math.max(start ?? 0, 0) || null, end };
  },
  serialize: range.serialize,
  eq: range.eq,
});

/** What any sorted, paged list needs. */
const listing = {
  sort: parseAsStringLiteral(['name', 'cheapest', 'dearest'])
    .withDefault('name')
    .withOptions({ history: 'push', resets: ['page'] }),
  page: parseAsInteger.withDefault(1).withOptions({ history: 'push' }),
};

/** The same `sort` and `page` as the teas have, kept apart by a prefix. */
export const teawareSchema = defineParsers(listing, { prefix: 'ware.' });

/** These are remembered from one visit to the next. */
export const filters = {
  q: parseAsSearch
    .withDefault('')
    .withOptions({ ...filter('Search'), aliases: ['search'], limitUrlUpdates: whenIdle() }),
  kind: parseAsArrayOf(parseAsStringLiteral(kinds))
    .withDefault([])
    .withOptions({ ...filter('Kind'), history: 'push' }),
  price: parseAsPrices.withDefault({ start: null, end: null }).withOptions(filter('Price')),
  stock: parseAsBoolean.withDefault(false).withOptions({ ...filter('In stock'), history: 'push' }),
};

/** One schema for the whole page. Each panel renders only for the keys that it reads. */
export const schema = {
  ...listing,
  ...filters,
  tea: parseAsInteger,
};
