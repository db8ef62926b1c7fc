import { withDefaultGetter } from './changing-default.js';
import { parseValues, sameValue, tryToSerialize } from './run-parser.js';
import { ownValue } from '../reading/copy-for-reader.js';
import { readTexts } from '../reading/read-key.js';
import type {
  AnyParser,
  MultiParser,
  MultiParserBuilder,
  SingleParser,
  SingleParserBuilder,
} from '../types.js';

/** Some parsers give functions, as one that looks up a comparator by its name does. */
const isOwnValue = (parser: AnyParser, value: unknown): boolean =>
  typeof parseValues(parser, tryToSerialize(parser, value) ?? ['']).value === 'function';

/** A copy of a parser with this default, or with this function for one. */
export function withDefault(this: AnyParser, given: unknown): AnyParser {
  const isGetter = typeof given === 'function' && !isOwnValue(this, given);
  const getDefault = isGetter ? (given as () => unknown) : undefined;
  return withDefaultGetter({
    ...this,
    defaultValue: given,
    ...((isGetter || this.getDefault) && { getDefault }),
  });
}

const build = (parser: AnyParser): unknown => ({
  eq: (a: unknown, b: unknown) => sameValue(parser, a, b),
  ...parser,
  withDefault,
  withOptions(this: AnyParser, options: object) {
    return withDefaultGetter({ ...this, ...options });
  },
  parseServerSide(this: AnyParser, value: string | string[] = []) {
    return ownValue(this, readTexts(this, [value].flat()));
  },
});

/**
 * Makes a parser for one value, with `withDefault` and `withOptions`.
 *
 * @example
 * const parseAsStars = createParser({
 *   parse: (text) => (/^★{1,5}$/.test(text) ? text.length : null),
 *   serialize: (count) => '★'.repeat(count),
 * });
 */
export const createParser = <T>(
  parser: SingleParser<T> & Required<Pick<SingleParser<T>, 'serialize'>>,
): SingleParserBuilder<T> => build({ ...parser, type: 'single' }) as SingleParserBuilder<T>;

/**
 * Makes a parser for all the values of a repeated key.
 *
 * @example
 * const parseAsSet = createMultiParser({
 *   parse: (texts) => new Set(texts),
 *   serialize: (set) => [...set],
 * });
 */
export const createMultiParser = <T>(
  parser: Omit<MultiParser<T>, 'type'> & Required<Pick<MultiParser<T>, 'serialize'>>,
): MultiParserBuilder<T> => build({ ...parser, type: 'multi' }) as MultiParserBuilder<T>;
