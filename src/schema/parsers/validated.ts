import { explained, refuse } from './run-parser.js';
import { createParser } from './create-parser.js';
import { sameData } from '../data/compare.js';
import { readJson, writeJson } from '../data/json.js';
import { checkWithinLimit } from '../data/work-limit.js';
import { causeOf, validate, type StandardSchema } from './standard-schema.js';
import type { SingleParserBuilder } from '../types.js';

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
        return reject(causeOf(error));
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
  Object.assign(
    checkedParser(
      (text) =>
        '~standard' in validator
          ? validate(validator, readJson(text))
          : checkWithinLimit(validator, readJson(text)),
      writeJson,
    ),
    { readsJson: true },
  );
