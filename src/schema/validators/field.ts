import { refuse } from '../codec.js';
import { sameContent } from '../content.js';
import { sameData } from '../json.js';
import { standardSchema, validate, type StandardSchema } from '../standard-schema.js';
import { UNKNOWN, type Input } from './input.js';
import { libraryOf } from './library.js';

/** One validator, and what we have learnt of it. */
export interface Field {
  validator: StandardSchema;
  inputs: Input[];
  /** If it has a fallback, a validator that refuses what the fallback would hide. */
  strict: StandardSchema | undefined;
  /** The input that gives this output. It throws where that is not known. */
  encode(value: unknown): unknown;
}

/** What a function returns, or `undefined` if it throws. */
export function attempt<T>(run: () => T): T | undefined {
  try {
    return run();
  } catch {
    return undefined;
  }
}

export const outputFor = (validator: StandardSchema, input: unknown): unknown =>
  attempt(() => validate(validator, input));

/** Compares plain data in any order of keys, and anything else by what can be seen of it. */
export const sameOutput = (a: unknown, b: unknown): boolean => sameData(a, b) || sameContent(a, b);

/** A validator of unknown type shows its fallback by accepting what no link can hold. */
function refusingFallback(validator: StandardSchema): StandardSchema | undefined {
  const fallback = outputFor(validator, Symbol('invalid'));
  if (fallback == null) return undefined;
  return standardSchema((input) => {
    const value = validate(validator, input);
    const isCaught = sameContent(value, fallback) && !sameContent(input, fallback);
    return isCaught ? refuse('refused by its schema') : { value };
  });
}

export function fieldOf(validator: StandardSchema): Field {
  const library = libraryOf(validator);
  const inputs = library.inputsOf(validator);
  const isUnknown = inputs.includes(UNKNOWN[0]!);
  return {
    validator,
    inputs,
    strict:
      library.withoutFallback?.(validator) ?? (isUnknown ? refusingFallback(validator) : undefined),
    encode: (value) => library.encode?.(validator, value),
  };
}

/** What a field gives in place of an invalid input, if it has a fallback. */
export function fallbackOf({ validator, strict }: Field, ...invalid: unknown[]): unknown {
  if (!strict) return undefined;
  const refused = [...invalid, NaN].find((input) => outputFor(strict, input) === undefined);
  return refused === undefined ? undefined : outputFor(validator, refused);
}

/** What a field gives for an absent key. It may differ from one call to the next. */
export function defaultOf(field: Field): unknown {
  const value = outputFor(field.validator, undefined);
  const spells = (output: unknown, word: RegExp): boolean =>
    word.test(attempt(() => String(output)) ?? '');
  // Coercion makes text, `NaN` or an invalid date of nothing, and none of those is a default.
  const isCoerced =
    (spells(value, /^undefined$/i) && spells(outputFor(field.validator, null), /^null$/i)) ||
    ((typeof value === 'number' || value instanceof Date) && isNaN(+value));
  return (isCoerced ? fallbackOf(field, '') : value) ?? undefined;
}
