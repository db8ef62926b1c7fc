import { applyChanges, type Query } from '../../query/query.js';
import { cached } from '../../runtime/cached.js';
import type { LinkFormat, SourceFormat } from '../../schema/format.js';
import { parseAsString } from '../../schema/parsers/string.js';
import { paramsLens } from '../../tracking/params-lens.js';

/** Lets `useQueryParams` and `queryStore` read and write a key's one value as `parseAsString` does. */
export function withPlainText(format: Required<LinkFormat>): SourceFormat {
  const asText = cached((query: Query) => {
    const changes = [...query.values].map(([key, texts]) => {
      const own = format.read(key, texts, parseAsString);
      // They list the keys that the link has, so one with the router's `null` stays.
      return [key, { values: own.length ? own : texts }] as const;
    });
    return applyChanges(query, new Map(changes));
  });

  return {
    ...format,
    asText,
    lens: {
      ...paramsLens,
      get: (query, key) => paramsLens.get(asText(query), key),
      holds: (query, key, answer) => paramsLens.holds(asText(query), key, answer),
    },
    spell: (writes) =>
      new Map(
        [...writes].map(([key, write]) => {
          if (write.values.length !== 1) return [key, write];
          return [key, { ...write, values: format.write(key, write.values, parseAsString) }];
        }),
      ),
  };
}
