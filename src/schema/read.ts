import type { Query, Values } from '../query/query.js';
import { parseValues, type Parsed } from './codec.js';
import { parserOf, urlKeysOf, type Mapping } from './keys.js';
import type { AnyParser, InvalidValue } from './types.js';

type OnProblem = (problem: Omit<InvalidValue, 'key'>) => void;

// A key's array of texts keeps its identity while it is unchanged, so all readers share one parse.
const results = new WeakMap<Values, WeakMap<AnyParser['parse'], Parsed>>();

/** The value that a key's texts stand for, which is the default if they are absent or invalid. */
export function readTexts(parser: AnyParser, texts: Values = [], onProblem?: OnProblem): unknown {
  const fallback: unknown = parser.defaultValue ?? null;
  if (!texts.length) return fallback;
  if (texts[0] === parser.nullToken) return null;

  const byParser = results.get(texts) ?? new WeakMap<AnyParser['parse'], Parsed>();
  const parsed = byParser.get(parser.parse) ?? parseValues(parser, texts);
  results.set(texts, byParser.set(parser.parse, parsed));
  if (parsed.problem) onProblem?.(parsed.problem);
  return parsed.value ?? fallback;
}

/** The value of one key of a schema. */
export function readKey(
  mapping: Mapping,
  { values }: Pick<Query, 'values'>,
  name: string,
  onInvalid?: (invalid: InvalidValue, texts: Values) => void,
): unknown {
  const parser = parserOf(mapping, name);
  const key = urlKeysOf(mapping, name).find((key) => values.has(key))!;
  const texts = values.get(key);
  return parser && readTexts(parser, texts, (problem) => onInvalid?.({ key, ...problem }, texts!));
}

export const describeInvalid = ({ key, text, cause }: InvalidValue): string =>
  `[tracked-params] Invalid value ${JSON.stringify(text.slice(0, 200))} ` +
  `for ${JSON.stringify(key)}: ${cause}`;

export function warnInvalid(invalid: InvalidValue): void {
  if (process.env.NODE_ENV !== 'production') console.warn(describeInvalid(invalid));
}
