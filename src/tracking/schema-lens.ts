import type { Query, Values } from '../query/query.js';
import { sameValue } from '../schema/codec.js';
import { parserOf, urlKeysOf, type Mapping } from '../schema/keys.js';
import { readKey } from '../schema/read.js';
import type { InvalidValue } from '../schema/types.js';
import type { Lens } from './lens.js';

/** Shows the keys of a schema as their parsed values. Other names are those of any object. */
export const schemaLens = (
  mapping: Mapping,
  onInvalid?: (invalid: InvalidValue, texts: Values, query: Query) => void,
): Lens => ({
  names: () => Object.keys(mapping.schema),
  has: (_, name) => !!parserOf(mapping, name),
  get: (query, name) =>
    parserOf(mapping, name)
      ? readKey(mapping, query, name, (invalid, texts) => onInvalid?.(invalid, texts, query))
      : ({} as Record<string, unknown>)[name],
  same: (a, b, name) => sameValue(parserOf(mapping, name)!, a, b),
  topics: (name) => (name !== undefined && parserOf(mapping, name) ? urlKeysOf(mapping, name) : []),
});
