import { decodePart, escapeAscii } from '../../query/encoding.js';
import { createParser } from '../../schema/create-parser.js';
import { parseAsAnything } from '../../schema/parsers/like.js';
import { parseAsArrayOf, parseAsNativeArrayOf } from '../../schema/parsers/lists.js';
import { parseAsInteger } from '../../schema/parsers/numbers.js';
import type { MultiParserBuilder, SingleParserBuilder } from '../../schema/types.js';

export interface ColumnSort {
  id: string;
  desc: boolean;
}

export interface ColumnFilter {
  id: string;
  value: unknown;
}

// A `-` first would mean descending, and a `:` ends a filter's column.
const writeId = (id: string): string => id.replace(/^-|[%:]/g, escapeAscii);

/** `-price,name`. */
export const sortingParser = (): SingleParserBuilder<ColumnSort[]> =>
  parseAsArrayOf(
    createParser<ColumnSort>({
      parse(text) {
        const desc = text.startsWith('-');
        const id = decodePart(text.slice(desc ? 1 : 0));
        return id ? { id, desc } : null;
      },
      serialize: ({ id, desc }) => (desc ? '-' : '') + writeId(id),
    }),
  );

// A range with one end has `undefined` for the other.
const withoutGaps = (value: unknown): unknown =>
  Array.isArray(value) ? Array.from(value, (item: unknown) => item ?? null) : value;

/** A repeated key: `kind:green`, or `price:[10,20]` for what is not text. */
export const columnFiltersParser = (): MultiParserBuilder<ColumnFilter[]> & {
  defaultValue: ColumnFilter[];
} =>
  parseAsNativeArrayOf(
    createParser<ColumnFilter>({
      parse(text) {
        const [, id, value] = /^([^:]+):(.*)$/s.exec(text) ?? [];
        return id ? { id: decodePart(id), value: parseAsAnything.parse(value!) } : null;
      },
      serialize: ({ id, value }) =>
        `${writeId(id)}:${parseAsAnything.serialize(withoutGaps(value))}`,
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
