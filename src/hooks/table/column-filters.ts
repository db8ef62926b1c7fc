// Between the table's list of filters, and the keys that hold them.
import { sameList } from '../../query/query.js';
import { isPlainObject } from '../../schema/data/json.js';
import { parserOf } from '../../schema/keys/url-keys.js';
import { parseValues } from '../../schema/parsers/run-parser.js';
import { columnKeysOf } from '../../schema/table/column-keys.js';
import type { ColumnFilter } from '../../schema/table/parsers.js';
import type { AnyParser, Fields, ParserMap } from '../../schema/types.js';

const isRange = (value: unknown): value is Fields =>
  isPlainObject(value) && Object.keys(value).join() === 'start,end';

const isBlank = (value: unknown): boolean =>
  isRange(value)
    ? value.start === null && value.end === null
    : value == null || (value as { length?: number }).length === 0;

/** The table's filters, for a schema's values. Its range is `[min, max]`, where ours has names. */
export function filtersOf(schema: ParserMap, values: Fields): ColumnFilter[] {
  const shared = (values.filter ?? []) as ColumnFilter[];
  const own = columnKeysOf(schema)
    .filter((id) => !isBlank(values[id]))
    .map((id) => {
      const value = values[id];
      return { id, value: isRange(value) ? [value.start, value.end] : value };
    });
  return own.length ? [...shared, ...own] : shared;
}

/** A key's value for its column's filter. */
function toValue(parser: AnyParser, filter: unknown): unknown {
  if (isBlank(filter)) {
    // `null` would bring back a default that filters.
    const fallback: unknown = parser.defaultValue;
    if (Array.isArray(fallback)) return [];
    if (isRange(fallback)) return { start: null, end: null };
    return typeof fallback === 'string' ? '' : null;
  }
  if (!Array.isArray(filter) || !isRange(parseValues(parser, ['..']).value)) return filter;
  const [start = null, end = null] = filter.map((end: unknown) => (end === '' ? null : end));
  return start === null && end === null ? toValue(parser, null) : { start, end };
}

/** Of two filters for one column, the first counts. */
const valuesById = (filters: ColumnFilter[]): Map<string, unknown> =>
  new Map(filters.map(({ id, value }) => [id, value] as const).reverse());

/** The values that change. A key that is left out brings no options to the write, such as a push. */
export function patchFor(schema: ParserMap, before: ColumnFilter[], after: ColumnFilter[]): Fields {
  const ids = new Set(columnKeysOf(schema));
  const [old, next] = [valuesById(before), valuesById(after)];
  const sharedIn = (filters: ColumnFilter[]): ColumnFilter[] =>
    filters.filter(({ id }) => !ids.has(id));

  const changed = [...ids].filter((id) => old.get(id) !== next.get(id));
  const patch = Object.fromEntries(
    changed.map((id) => [id, toValue(parserOf({ schema }, id)!, next.get(id))]),
  );
  if (ids.size && sameList(sharedIn(before), sharedIn(after))) return patch;
  if (!schema.filter) {
    throw new Error(
      `[tracked-params] Cannot filter by "${sharedIn(after)[0]!.id}": give that column a parser`,
    );
  }
  return { ...patch, filter: sharedIn(after) };
}
