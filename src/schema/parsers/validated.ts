import { explained, messageOf, refuse } from '../codec.js';
import { createParser } from '../create-parser.js';
import { readJson, sameData, writeJson } from '../json.js';
import { validate, type StandardSchema } from '../standard-schema.js';
import type { SingleParserBuilder } from '../types.js';
import { parseAsIsoDateTime, readInstant } from './dates.js';
import { repair } from './repair.js';

/** A parser from a `read` that throws its cause. It writes only what it would read back. */
export function checkedParser<T>(
  read: (text: string) => T | null,
  write: (value: T) => string,
): SingleParserBuilder<T> {
  return createParser<T>({
    parse: explained((text: string, reject) => {
      try {
        return read(text) ?? null;
      } catch (error) {
        return reject(messageOf(error));
      }
    }),
    serialize(value) {
      const text = write(value);
      const back = read(text) ?? refuse('refused by its validator');
      return typeof back === typeof value ? text : refuse(`would read back as a ${typeof back}`);
    },
    eq: sameData,
  });
}

/**
 * JSON, checked by a Standard Schema, or by a function that returns the value or `null`.
 *
 * @example
 * useQueryState('view', parseAsJson(z.object({ zoom: z.number() })));
 */
export const parseAsJson = <T>(
  validator: StandardSchema<unknown, T> | ((value: unknown) => T | null),
): SingleParserBuilder<T> =>
  checkedParser(
    (text) =>
      '~standard' in validator ? validate(validator, readJson(text)) : validator(readJson(text)),
    writeJson,
  );

/** The date or JSON value that text spells. Throws if there is none. */
function readSpelled(text: string): unknown {
  const read = (text: string): unknown => readInstant(text, () => null) ?? readJson(text);
  try {
    return read(text);
  } catch {
    return read(repair(text));
  }
}

/**
 * One value, checked by a Standard Schema. The schema gets the text and, if it refuses that, the
 * date or JSON value that the text spells.
 *
 * @example
 * useQueryState('age', parseAsSchema(z.number().int().min(0)));
 */
export function parseAsSchema<T>(schema: StandardSchema<unknown, T>): SingleParserBuilder<T> {
  function read(text: string): T {
    try {
      return validate(schema, text);
    } catch (textIssue) {
      let spelled: unknown;
      try {
        spelled = readSpelled(text);
      } catch {
        throw textIssue;
      }
      try {
        return validate(schema, spelled);
      } catch (valueIssue) {
        // We cannot know which form the schema wanted, so the cause gives both.
        return refuse([...new Set([textIssue, valueIssue].map(messageOf))].join('; '));
      }
    }
  }
  return checkedParser(read, (value) => {
    if (value instanceof Date) return parseAsIsoDateTime.serialize(value);
    return typeof value === 'string' || typeof value === 'bigint'
      ? String(value)
      : writeJson(value);
  });
}
