import { decodePart, escapeAscii } from '../../query/encoding.js';
import { createParser } from '../parsers/create-parser.js';
import { parseAsAnything } from '../parsers/like.js';
import { parseAsArrayOf, parseAsNativeArrayOf } from '../parsers/lists.js';
import { parseAsInteger } from '../parsers/numbers.js';
import type { MultiParserBuilder, SingleParserBuilder } from '../types.js';
import { asKind, kindOf, type Columns } from './columns.js';

/** One sorted column of a table. */
export interface ColumnSort {
  id: string;
  desc: boolean;
}

/** One filtered column of a table. */
export interface ColumnFilter {
  id: string;
  value: unknown;
}

// A `-` first would mean descending, and a `:` ends a filter's column.
const writeId = (id: string): string => id.replace(/^-|[%:]/g, escapeAscii);

/** A column's ID. Where the columns are known, it throws for any other. */
function known(id: string, columns: Columns | undefined): string {
  if (columns) kindOf(columns, id);
  return id;
}

/** `price,name`. */
export const idsParser = (columns?: Columns): SingleParserBuilder<string[]> =>
  parseAsArrayOf(
    createParser({
      parse: (text) => (text ? known(text, columns) : null),
      serialize: (id) => known(id, columns),
    }),
  );

/** `-price,name`. */
export const sortingParser = (columns?: Columns): SingleParserBuilder<ColumnSort[]> =>
  parseAsArrayOf(
    createParser<ColumnSort>({
      parse(text) {
        const desc = text.startsWith('-');
        const id = decodePart(text.slice(desc ? 1 : 0));
        return id ? { id: known(id, columns), desc } : null;
      },
      serialize: ({ id, desc }) => (desc ? '-' : '') + writeId(known(id, columns)),
    }),
  );

// A range with one end has `undefined` for the other.
const withoutGaps = (value: unknown): unknown =>
  Array.isArray(value) ? Array.from(value, (item: unknown) => item ?? null) : value;

const checked = (id: string, value: unknown, columns: Columns | undefined): unknown =>
  columns ? asKind(kindOf(columns, id), value) : value;

/** A repeated key: `kind:green`, or `price:[10,20]` for what is not text. */
export const columnFiltersParser = (
  columns?: Columns,
): MultiParserBuilder<ColumnFilter[]> & {
  defaultValue: ColumnFilter[];
} =>
  parseAsNativeArrayOf(
    createParser<ColumnFilter>({
      parse(text) {
        const [, name, json] = /^([^:]+):(.*)$/s.exec(text) ?? [];
        if (!name) return null;
        const id = decodePart(name);
        // `1.50` is a number in JSON, which would lose its last digit.
        const value = parseAsAnything.parse(json!);
        const isText = columns?.[id] === 'text' && typeof value === 'number';
        return { id, value: checked(id, isText ? json : value, columns) };
      },
      serialize({ id, value }) {
        const whole = withoutGaps(value);
        checked(id, whole, columns);
        return `${writeId(id)}:${parseAsAnything.serialize(whole)}`;
      },
    }),
  );

/** A page or a page's size, which counts from 1. */
export const countParser = (): SingleParserBuilder<number> =>
  createParser({
    parse(text) {
      const count = parseAsInteger.parse(text);
      if (count === null || count < 1) throw new Error('not a whole number from 1');
      return count;
    },
    serialize: parseAsInteger.serialize,
  });
