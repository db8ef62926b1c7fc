import { explained, refuse, runParse, sameValue, serializeValue } from './run-parser.js';
import { createParser } from './create-parser.js';
import type { SingleParser, SingleParserBuilder } from '../types.js';
import { EMPTY, escaperFor, protectEmpty, restoreEmpty } from './escaping.js';

/** Two ends, of which `null` is an open one. */
export interface QueryRange<T> {
  start: T | null;
  end: T | null;
}

/**
 * A range, written `10..20`, `10..` or `..20`. Its ends keep the order in which they are given.
 *
 * @example
 * const [price, setPrice] = useQueryState('price', parseAsRange(parseAsInteger));
 * setPrice({ start: 10, end: null });
 */
export function parseAsRange<T>(parser: SingleParser<T>): SingleParserBuilder<QueryRange<T>> {
  const { protect, escape, unescape } = escaperFor('.');

  function writeEnd(value: T | null): string {
    if (value == null) return '';
    const text = serializeValue(parser, value)[0]!;
    // A decimal point stays readable. Only dots that could join the separator are escaped.
    return protectEmpty(/^\.|\.\.|\.$/.test(text) ? escape(text) : protect(text)) || EMPTY;
  }

  return createParser<QueryRange<T>>({
    parse: explained((text: string, reject) => {
      const parts = text.split('..');
      if (parts.length !== 2 || text.includes('...')) return reject('not a range like 10..20');
      const [start, end] = parts.map((part) =>
        part ? runParse(parser.parse, unescape(restoreEmpty(part))) : { value: null },
      );
      if (start!.problem) return reject(`start: ${start!.problem.cause}`);
      if (end!.problem) return reject(`end: ${end!.problem.cause}`);
      return { start: start!.value, end: end!.value };
    }),
    serialize: (range) =>
      typeof range === 'object' && ('start' in range || 'end' in range)
        ? `${writeEnd(range.start)}..${writeEnd(range.end)}`
        : refuse('not a range like { start, end }'),
    eq: (a, b) =>
      sameValue(parser, a.start ?? null, b.start ?? null) &&
      sameValue(parser, a.end ?? null, b.end ?? null),
  });
}
