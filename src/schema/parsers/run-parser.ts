import { sameList, type Texts } from '../../query/query.js';
import { attempt } from '../../runtime/callbacks.js';
import type { AnyParser, InvalidValue } from '../types.js';

/** Says why text, or the given part of it, is invalid. */
export type Reject = (cause: string, part?: string) => null;

type ExplainingParse<Text, T> = (text: Text, reject: Reject) => T | null;

export interface Parsed<T = unknown> {
  value: T | null;
  /** A list can have a value and a problem: its good items, and a bad one. */
  problem?: Omit<InvalidValue, 'key'>;
}

/**
 * Makes a public `parse`, which only gives `null` for bad text, out of one that says why. That one
 * is kept as a property, so it survives a spread of the parser, and is gone if an app replaces
 * `parse`.
 */
export const explained = <Text, T>(explain: ExplainingParse<Text, T>): ((text: Text) => T | null) =>
  Object.assign((text: Text) => explain(text, () => null), { explain });

export const messageOf = (error: unknown): string => (error as Error)?.message ?? String(error);

/** Runs any `parse`, ours or a user's. It never throws. */
export function runParse<Text extends string | Texts, T>(
  parse: ((text: Text) => T | null) & { explain?: ExplainingParse<Text, T> },
  text: Text,
): Parsed<T> {
  const parsed: Parsed<T> = { value: null };
  const reject: Reject = (cause, part = String(text)) => {
    parsed.problem ??= { text: part, cause };
    return null;
  };
  try {
    const value = parse.explain ? parse.explain(text, reject) : parse(text);
    parsed.value = value == null || Number.isNaN(value) ? reject('refused by its parser') : value;
  } catch (error) {
    reject(messageOf(error));
  }
  return parsed;
}

/** A `parse` for a list in one value. It carries the way to read a repeated key, as it does `explain`. */
type ListParse<T> = ((text: string) => T | null) & { ofAll?: (texts: Texts) => T | null };

export const withRepeats = <T>(
  parse: (text: string) => T | null,
  ofAll: ExplainingParse<Texts, T>,
): ListParse<T> => Object.assign(parse, { ofAll: explained(ofAll) });

const parseOfAll = (parser: AnyParser): ((texts: Texts) => unknown) | undefined =>
  parser.type === 'multi' ? parser.parse : (parser.parse as ListParse<unknown>).ofAll;

export const isList = (parser: AnyParser): boolean => !!parseOfAll(parser);

/** Parses the values of a key that is present. A parser that is not of a list reads the first. */
export function parseValues(parser: AnyParser, texts: Texts): Parsed {
  const ofAll = parseOfAll(parser);
  return ofAll
    ? runParse(ofAll, [...texts])
    : runParse(parser.parse as ListParse<unknown>, texts[0]!);
}

/** The texts for a value. There is always one, as none would read back as the default. */
export function serializeValue(parser: AnyParser, value: unknown): string[] {
  const texts = [(parser.serialize ?? String)(value)].flat().map(String);
  return texts.length ? texts : [''];
}

/** The texts for a value, unless it cannot be written. */
export const tryToSerialize = (parser: AnyParser, value: unknown): string[] | undefined =>
  attempt(() => serializeValue(parser, value));

/** Whether two values of a parser are equal. Those that cannot be compared are not. */
export function sameValue(parser: AnyParser, a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (a == null || b == null || typeof a !== typeof b) return false;
  try {
    return (
      parser.eq?.(a, b) ??
      (typeof a === 'object' &&
        !!parser.serialize &&
        sameList(serializeValue(parser, a), serializeValue(parser, b)))
    );
  } catch {
    return false;
  }
}

/** Refuses to write a value, for a parser's `serialize`. */
export function refuse(cause: string): never {
  throw new Error(cause);
}
