import * as library from 'tracked-params/server';
import { z } from 'zod';

const { parseAsFloat, parseAsString } = library;

/** One of each built-in parser. */
export const parsers = {
  ...Object.fromEntries(Object.entries(library).filter(([, parser]) => parser.withDefault)),
  parseAsStringLiteral: library.parseAsStringLiteral(['a', 'true']),
  parseAsNumberLiteral: library.parseAsNumberLiteral([0, 1]),
  parseAsArrayOf: library.parseAsArrayOf(parseAsString),
  'parseAsArrayOf floats': library.parseAsArrayOf(parseAsFloat),
  parseAsNativeArrayOf: library.parseAsNativeArrayOf(parseAsString),
  parseAsRange: library.parseAsRange(parseAsString),
  parseAsJson: library.parseAsJson((value) => value),
  parseAsSchema: library.parseAsSchema(z.number()),
};

/** Long runs that make a careless regular expression backtrack, or a recursion overflow. */
export const hostileTexts = (length) =>
  [
    ['', '1', 'x'],
    ['1.', '0', 'x'],
    ['1e', '9', ''],
    ['x', ' ', 'x'],
    ['', '[', ''],
    ['"', '\\"', '"'],
    ['%', '25', 'x'],
    ['', '%25', ''],
    ['', '1,', ''],
    ['', '.', ''],
    ['2024-01-01T0:00:00.', '1', 'x'],
  ].map(([start, piece, end]) => start + piece.repeat(length / piece.length) + end);
