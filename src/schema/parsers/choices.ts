import { refuse, type Reject } from './run-parser.js';
import { createParser } from './create-parser.js';
import type { SingleParserBuilder } from '../types.js';
import { readFloat } from './numbers.js';
import { forgiving } from './repair.js';

function readBoolean(text: string, reject: Reject): boolean | null {
  if (/^(true|1|yes|on)$/i.test(text.trim())) return true;
  if (/^(false|0|no|off)$/i.test(text.trim())) return false;
  return reject(text ? 'not true or false' : 'not true or false; parseAsFlag reads a key alone');
}

const writeBoolean = (value: boolean): string => String(Boolean(value));

/**
 * `true`, `1`, `yes` or `on`, and their opposites, in any case.
 *
 * @example
 * useQueryState('inStock', parseAsBoolean.withDefault(false));
 */
export const parseAsBoolean: SingleParserBuilder<boolean> = /* @__PURE__ */ createParser({
  parse: /* @__PURE__ */ forgiving(readBoolean),
  serialize: writeBoolean,
});

/**
 * A boolean that is `true` for a key alone, as in `?debug`, and `false` by default.
 *
 * @example
 * const [isDebugging] = useQueryState('debug', parseAsFlag);
 */
export const parseAsFlag: SingleParserBuilder<boolean> & { readonly defaultValue: boolean } =
  /* @__PURE__ */ createFlag();

function createFlag(): typeof parseAsFlag {
  const parse = forgiving((text, reject) => !text || readBoolean(text, reject));
  return createParser({ parse, serialize: writeBoolean }).withDefault(false);
}

function oneOf<T extends string | number>(
  choices: readonly T[],
  match: (text: string) => T | undefined,
): SingleParserBuilder<T> {
  const cause = (): string => `not one of ${choices.join(', ')}`;
  return createParser({
    parse: forgiving((text, reject) => match(text) ?? reject(cause())),
    serialize: (value) =>
      match(String(value)) === undefined ? refuse(`${value} is ${cause()}`) : String(value),
  });
}

const loosely = (text: string): string => text.trim().normalize().toLowerCase();

/**
 * One of some strings. Case and outer spaces are forgiven, where only one of them then matches.
 *
 * @example
 * useQueryState('sort', parseAsStringLiteral(['asc', 'desc']));
 */
export const parseAsStringLiteral = <const Literal extends string>(
  choices: readonly Literal[],
): SingleParserBuilder<Literal> =>
  oneOf(choices, (text) => {
    if (choices.includes(text as Literal)) return text as Literal;
    const wanted = loosely(text);
    const [match, other] = new Set(choices.filter((choice) => loosely(choice) === wanted));
    return other === undefined ? match : undefined;
  });

/**
 * One of the values of a string enum, matched like `parseAsStringLiteral`.
 *
 * @example
 * useQueryState('direction', parseAsStringEnum(Object.values(Direction)));
 */
export const parseAsStringEnum: <Enum extends string>(
  choices: readonly Enum[],
) => SingleParserBuilder<Enum> = parseAsStringLiteral;

/**
 * One of some numbers.
 *
 * @example
 * useQueryState('size', parseAsNumberLiteral([10, 25, 50]));
 */
export const parseAsNumberLiteral = <const Literal extends number>(
  choices: readonly Literal[],
): SingleParserBuilder<Literal> =>
  oneOf(choices, (text) => {
    const value = readFloat(text, () => null);
    return choices.find((choice) => choice === value);
  });
