// The keys of those columns that were given a parser.
import { urlKeysOf } from '../keys/url-keys.js';
import { refuse } from '../parsers/run-parser.js';
import type { AnyParser, ParserMap } from '../types.js';
import { isParser, type Columns } from './columns.js';

const TABLE_KEYS = ['page', 'size', 'sort', 'q', 'filter', 'hide'];

// The mark is on the parser, so that it outlasts `extends` and a spread of the schema.
type ColumnParser = AnyParser & { isColumn?: true };

export const columnKeysOf = (schema: ParserMap): string[] =>
  Object.keys(schema).filter((name) => (schema[name] as ColumnParser).isColumn);

export function columnParsersOf(columns: Columns = {}): ParserMap {
  const entries = Object.entries(columns).flatMap(([id, parser]): [string, ColumnParser][] => {
    if (!isParser(parser)) return [];
    if (TABLE_KEYS.includes(id)) {
      refuse(
        `[tracked-params] The column "${id}" cannot have a parser, as the table has a key of that ` +
          `name. Give the column another ID, or a kind of filter such as 'text'`,
      );
    }
    return [[id, { ...parser, isColumn: true, resets: ['page', ...(parser.resets ?? [])] }]];
  });
  return Object.fromEntries(entries);
}

/** Throws if two keys of a table with such columns have one name in the URL, and so overwrite each other. */
export function checkUrlKeys(schema: ParserMap): void {
  if (!columnKeysOf(schema).length) return;
  const owners = new Map<string, string>();
  for (const id of Object.keys(schema)) {
    for (const key of urlKeysOf({ schema }, id)) {
      const owner = owners.get(key) ?? id;
      owners.set(key, owner);
      if (owner === id) continue;
      refuse(
        `[tracked-params] "${owner}" and "${id}" are both "${key}" in the URL. Rename one with urlKeys`,
      );
    }
  }
}
