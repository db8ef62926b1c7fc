import { hasMode } from '../query/mode.js';
import type { Query, Values } from '../query/query.js';
import { parseValues, type Parsed } from './codec.js';
import { urlKeysOf, type Mapping } from './keys.js';
import type { AnyParser, InvalidValue } from './types.js';

export type OnInvalid = (invalid: InvalidValue, texts: Values) => void;

// A key's array of texts keeps its identity while it is unchanged, so all readers share one parse.
const results = new WeakMap<Values, WeakMap<AnyParser['parse'], Parsed>>();

/** The value that a key's texts stand for, which is the default if they are absent or invalid. */
export function readTexts(
  parser: AnyParser,
  texts?: Values,
  key = '',
  onInvalid?: OnInvalid,
): unknown {
  const fallback: unknown = parser.defaultValue ?? null;
  if (!texts?.length) return fallback;
  if (texts[0] === parser.nullToken) return null;

  let parsed = results.get(texts)?.get(parser.parse);
  if (!parsed) {
    parsed = parseValues(parser, texts);
    results.set(texts, (results.get(texts) ?? new WeakMap()).set(parser.parse, parsed));
  }
  if (parsed.problem) onInvalid?.({ key, ...parsed.problem }, texts);
  return parsed.value ?? fallback;
}

/** The value of one key of a schema. */
export function readKey(
  mapping: Mapping,
  { values }: Pick<Query, 'values'>,
  name: string,
  onInvalid?: OnInvalid,
): unknown {
  const key = urlKeysOf(mapping, name).find(values.has, values)!;
  return readTexts(mapping.schema[name]!, values.get(key), key, onInvalid);
}

export const describeInvalid = ({ key, text, cause }: InvalidValue): string =>
  `[tracked-params] Invalid value ${JSON.stringify(text.slice(0, 200))} ` +
  `for ${JSON.stringify(key)}: ${cause}`;

export function warnInvalid(invalid: InvalidValue): void {
  if (hasMode && process.env.NODE_ENV !== 'production') console.warn(describeInvalid(invalid));
}
