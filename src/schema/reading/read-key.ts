import type { Texts } from '../../query/query.js';
import { cached } from '../../runtime/cached.js';
import { isList, parseValues, type Parsed } from '../parsers/run-parser.js';
import { parserOf, type Mapping } from '../keys/url-keys.js';
import { locate, type Located, type QueryValues } from '../keys/find-key.js';
import type { AnyParser } from '../types.js';

/** What a key of a schema stands for. All readers share `value`, so app code must not get it. */
export interface Reading {
  value: unknown;
  /** The texts that it was parsed from. There are none for a default. */
  texts?: Texts;
  /** `value` is the very one that the app set, so it needs no copy. */
  isGiven?: true;
}

/** A reading, with what a report about it needs. */
export interface KeyReading extends Reading {
  located?: Located;
  /** Why the text, or a part of it, is invalid. */
  refusal?: Parsed['problem'];
}

// A key's array of texts keeps its identity while it is unchanged, so all readers share one parse.
const resultsFor = /* @__PURE__ */ cached<Texts, WeakMap<object, Parsed>>(() => new WeakMap());

function parseOnce(parser: AnyParser, texts: Texts): Parsed {
  const results = resultsFor(texts);
  if (!results.has(parser.parse)) results.set(parser.parse, parseValues(parser, texts));
  return results.get(parser.parse)!;
}

/** Reads a key's texts, or gives the default if they are absent or invalid. */
export function readTexts(parser: AnyParser, texts?: Texts): KeyReading {
  const fallback: unknown = parser.defaultValue ?? null;
  if (!texts?.length) return { value: fallback };
  if (texts[0] === parser.nullToken) return { value: null, texts };

  const { value, problem: refusal } = parseOnce(parser, texts);
  const hasNoGoodItem = refusal && isList(parser) && (value as unknown[] | null)?.length === 0;
  if (value === null || (hasNoGoodItem && fallback)) return { value: fallback, refusal };
  return { value, texts, refusal };
}

/** Reads one key of a schema. */
export function readKey(mapping: Mapping, query: QueryValues, name: string): KeyReading {
  const located = locate(mapping, query, name);
  const parser = parserOf(mapping, name)!;
  const texts = located && mapping.format?.read(located.key, located.texts, parser);
  const reading = readTexts(parser, texts ?? located?.texts);
  reading.located = located;
  return reading;
}
