import {
  defineParsers,
  parseAsArrayOf,
  parseAsBoolean,
  parseAsInteger,
  parseAsRange,
  parseAsString,
  parseAsStringLiteral,
  whenIdle,
} from 'tracked-params';
import { kinds } from './products.js';

export const orders = { name: 'Name', cheapest: 'Cheapest first', dearest: 'Dearest first' };

const filter = (label: string) => ({ filter: { label }, resets: ['page'] });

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
  q: parseAsString
    .withDefault('')
    .withOptions({ ...filter('Search'), aliases: ['search'], limitUrlUpdates: whenIdle() }),
  kind: parseAsArrayOf(parseAsStringLiteral(kinds))
    .withDefault([])
    .withOptions({ ...filter('Kind'), history: 'push' }),
  price: parseAsRange(parseAsInteger)
    .withDefault({ start: null, end: null })
    .withOptions(filter('Price')),
  stock: parseAsBoolean.withDefault(false).withOptions({ ...filter('In stock'), history: 'push' }),
};

/** One schema for the whole page. Each panel renders only for the keys that it reads. */
export const schema = {
  ...listing,
  ...filters,
  // Only opening a tea pushes. If closing did too, Back would open it again.
  tea: parseAsInteger,
};
