import type { Parsed } from '../codec.js';
import { validate } from '../standard-schema.js';
import { candidatesFor, describeAll, REPEAT } from './candidates.js';
import { fallbackOf, type Field } from './field.js';

/** A field's output for a text. For invalid text it has a problem, and the fallback if any. */
export function readField(field: Field, text: string): Parsed {
  const candidates = candidatesFor(field.inputs, text);
  const errors: unknown[] = [];
  for (const { value, problem } of candidates) {
    if (value === null) return { value: fallbackOf(field) ?? null, problem };
    try {
      if (field.strict) validate(field.strict, value);
      return { value: validate(field.validator, value) ?? null, problem };
    } catch (error) {
      errors.push(error);
    }
  }
  return {
    value: fallbackOf(field, candidates[0]!.value) ?? null,
    problem: { text: text.split(REPEAT).join(','), cause: describeAll(errors) },
  };
}
