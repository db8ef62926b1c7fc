import { sameList } from '../query/query.js';
import { parseValues, refuse, sameValue, serializeValue } from '../schema/parsers/run-parser.js';
import type { AnyParser, GenericParser } from '../schema/types.js';

type Text = string | readonly string[];

const show = (value: unknown): string =>
  typeof value === 'bigint' ? String(value) : JSON.stringify(value);

function parse(parser: AnyParser, text: Text): unknown {
  const { value, problem } = parseValues(parser, [text].flat());
  return problem ? refuse(`[tracked-params] ${show(text)} is invalid: ${problem.cause}`) : value;
}

function expectText(parser: AnyParser, value: unknown, expected: Text): true {
  const texts = serializeValue(parser, value);
  if (sameList(texts, [expected].flat())) return true;
  const written = parser.type === 'multi' ? texts : texts[0];
  return refuse(
    `[tracked-params] ${show(value)} is written ${show(written)}, not ${show(expected)}`,
  );
}

/**
 * Returns `true` if a value reads back equal after it is written, and throws if not.
 *
 * @example
 * expect(testSerializeThenParse(parseAsStars, 3)).toBe(true);
 */
export function testSerializeThenParse<T>(parser: GenericParser<T>, value: T): boolean {
  const back = parse(parser, serializeValue(parser, value));
  return (
    sameValue(parser, value, back) ||
    refuse(`[tracked-params] ${show(value)} reads back as ${show(back)}`)
  );
}

/**
 * Returns `true` if text is written the same after it is read, and throws if not.
 *
 * @example
 * expect(testParseThenSerialize(parseAsStars, '★★★')).toBe(true);
 */
export function testParseThenSerialize<T>(parser: GenericParser<T>, text: Text): boolean {
  return expectText(parser, parse(parser, text), text);
}

/**
 * Returns `true` if this text and this value stand for each other both ways, and throws if not.
 *
 * @example
 * expect(isParserBijective(parseAsStars, '★★★', 3)).toBe(true);
 */
export function isParserBijective<T>(parser: GenericParser<T>, text: Text, value: T): boolean {
  return (
    expectText(parser, value, text) &&
    testSerializeThenParse(parser, value) &&
    testParseThenSerialize(parser, text)
  );
}
