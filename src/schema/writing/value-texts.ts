import type { Texts } from '../../query/query.js';
import { attempt } from '../../runtime/callbacks.js';
import { sameOutput } from '../data/compare.js';
import type { Options } from '../options.js';
import { parseValues, sameValue, serializeValue, tryToSerialize } from '../parsers/run-parser.js';
import { readTexts } from '../reading/read-key.js';
import type { AnyParser } from '../types.js';

/** Removes a key from a patch, where `undefined` would leave it alone and `null` may be a value. */
export const NO_VALUE = /* @__PURE__ */ Symbol();

/** Whether a value is what a control gives when it is empty. Such a value removes the key. */
export const isEmptyValue = (parser: AnyParser, value: unknown): boolean =>
  value === NO_VALUE ||
  Number.isNaN(value instanceof Date ? +value : value) ||
  (value === '' && !(tryToSerialize(parser, '') && !parseValues(parser, ['']).problem));

/** The texts for a value. It throws if the parser cannot write that. */
export function textsFor(parser: AnyParser, value: unknown, { clearOnDefault }: Options): Texts {
  if (clearOnDefault !== false && sameValue(parser, value, parser.defaultValue ?? null)) return [];
  if (value === null) return parser.nullToken === undefined ? [] : [parser.nullToken];
  return serializeValue(parser, value);
}

/**
 * The texts for a value that is still being typed: those of its tidied form, or none if it is
 * refused. `isExact` says whether they read back as the value itself.
 */
export function textsForTyped(
  parser: AnyParser,
  value: unknown,
  options: Options,
): { texts: Texts; isExact: boolean } {
  const isEmpty = isEmptyValue(parser, value);
  const texts = isEmpty ? [] : (attempt(() => textsFor(parser, value, options)) ?? []);
  const { value: back, refusal } = readTexts(parser, texts);
  if (refusal) return { texts: [], isExact: false };
  const isExact = sameOutput(back, value);
  if (isExact || !texts.length) return { texts, isExact };
  return { texts: attempt(() => textsFor(parser, back, options)) ?? texts, isExact };
}
