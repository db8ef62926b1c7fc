import { sameValue } from './run-parser.js';
import { ownValue } from '../reading/copy-for-reader.js';
import { readTexts } from '../reading/read-key.js';
import type {
  AnyParser,
  MultiParser,
  MultiParserBuilder,
  SingleParser,
  SingleParserBuilder,
} from '../types.js';

const build = (parser: AnyParser): unknown => ({
  eq: (a: unknown, b: unknown) => sameValue(parser, a, b),
  ...parser,
  withDefault(defaultValue: unknown) {
    return { ...this, defaultValue };
  },
  withOptions(options: object) {
    return { ...this, ...options };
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
