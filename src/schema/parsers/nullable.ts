import { refuse, serializeValue } from './run-parser.js';
import type { AnyParser } from '../types.js';

/**
 * Lets a key hold an explicit "no value" that differs from its default. Setting `null` writes the
 * token, and the token reads as `null`.
 *
 * @example
 * const minAge = nullable(parseAsInteger, 'any').withDefault(18); // ?minAge=any gives null
 */
export function nullable<Parser extends AnyParser>(
  parser: Parser,
  token: string,
): Parser & { nullToken: string } {
  function serialize(value: unknown): string | string[] {
    const texts = serializeValue(parser, value);
    if (texts[0] === token) refuse(`"${token}" would read back as null`);
    return parser.type === 'multi' || texts.length > 1 ? texts : texts[0]!;
  }
  return Object.assign({}, parser, { nullToken: token, serialize });
}
