import { parseValues, tryToSerialize } from '../parsers/run-parser.js';
import { isObject, sameContent } from '../data/compare.js';
import { isPlainObject } from '../data/json.js';
import type { Reading } from './read-key.js';
import type { AnyParser } from '../types.js';

/** A reading as a link would give it: a default is written, and parsed again. */
export function asInLink(parser: AnyParser, reading: Reading): Reading {
  if (reading.texts || !parser.serialize) return reading;
  const texts = tryToSerialize(parser, reading.value);
  return texts ? { texts, value: parseValues(parser, texts).value } : reading;
}

/**
 * Copies a default. A part that its parser gives back alike is not copied, as the parser may look
 * it up by ID.
 */
function copy(value: unknown, parsed: unknown): unknown {
  if (sameContent(value, parsed)) return parsed;
  const copyAt = (item: unknown, key: string | number): unknown =>
    copy(item, (parsed as Record<string, unknown> | undefined)?.[key]);
  if (value instanceof Date) return new Date(value);
  if (Array.isArray(value)) return value.map(copyAt);
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copyAt(item, key)]));
}

/** A reading's value for one reader, which may do anything to it. */
export function ownValue(parser: AnyParser, reading: Reading): unknown {
  const { value, texts } = reading;
  if (!isObject(value)) return value;
  if (texts) return parseValues(parser, texts).value;
  const inLink = asInLink(parser, reading);
  // A default that no link can hold, such as a choice of "all", is known by its identity.
  if (inLink.value === null) return value;
  return copy(value, inLink.texts && inLink.value);
}
