import { attempt } from '../../runtime/callbacks.js';
import { sameContent } from '../data/compare.js';
import { refuse } from '../parsers/run-parser.js';
import { outputFor, standardSchema, validate } from '../parsers/standard-schema.js';
import type { StandardSchema } from '../parsers/standard-schema.js';
import { describeArkType } from './arktype.js';
import { takes, UNKNOWN, type Description } from './input.js';
import { describeValibot } from './valibot.js';
import { describeZod } from './zod.js';

/** One validator, and what is known of it. */
export interface Field extends Description {
  validator: StandardSchema;
}

function givesPromise(validator: StandardSchema, input: unknown): boolean {
  const result = attempt(() => validator['~standard'].validate(input));
  if (!result || !('then' in result)) return false;
  result.catch(() => {});
  return true;
}

/** Asks the library that made a validator. An app's wrapper may bear its name, and lack its parts. */
export function describe(validator: StandardSchema): Description {
  const { vendor } = validator['~standard'];
  const parts = validator as never;
  if (vendor === 'zod' && ('_zod' in validator || '_def' in validator)) return describeZod(parts);
  if (vendor === 'valibot' && 'type' in validator) return describeValibot(parts);
  if (vendor === 'arktype' && 'json' in validator) return describeArkType(parts);
  // Libraries that imitate Zod or Valibot keep their fields where those do.
  const { shape, entries } = parts as Record<string, Description['fields']>;
  return {
    inputs: UNKNOWN,
    fields: shape ?? entries,
    obstacle: [undefined, ''].every((input) => givesPromise(validator, input))
      ? 'async'
      : undefined,
  };
}

/**
 * Another library cannot be asked, and nor can an app's own function, as in `preprocess`. Such a
 * validator shows its fallback by accepting what no link can hold.
 */
function probeForFallback(validator: StandardSchema): Description['fallback'] {
  const fallback = outputFor(validator, Symbol('invalid'));
  if (fallback == null) return undefined;
  const strict = standardSchema((input) => {
    const value = validate(validator, input);
    const isCaught = sameContent(value, fallback) && !sameContent(input, fallback);
    return isCaught ? refuse('refused by its schema') : { value };
  });
  return { strict, value: () => undefined };
}

export function fieldOf(validator: StandardSchema): Field {
  const field = { ...describe(validator), validator };
  if (takes(field.inputs, 'unknown')) field.fallback ??= probeForFallback(validator);
  return field;
}

/** What a field gives in place of an invalid input, if it has a fallback. */
export function fallbackFor({ validator, fallback }: Field, input: unknown): unknown {
  const isRefused = fallback && outputFor(fallback.strict, input) === undefined;
  return isRefused ? outputFor(validator, input) : fallback?.value();
}

/** Coercion makes text, `NaN` or an invalid date of nothing, and none of those is a default. */
function isMadeOfNothing({ validator }: Field, value: unknown): boolean {
  if (typeof value === 'number' || value instanceof Date) return isNaN(+value);
  const spells = (output: unknown, word: string): boolean =>
    attempt(() => String(output).toLowerCase()) === word;
  return spells(value, 'undefined') && spells(outputFor(validator, null), 'null');
}

/** TypeScript cannot tell `preprocess` from coercion, so it types such a boolean as never `null`. */
const isFlag = ({ inputs, validator }: Field): boolean =>
  inputs.map(({ kind }) => kind).join() === 'unknown,boolean' &&
  outputFor(validator, null) !== null &&
  [false, 'false'].some((input) => outputFor(validator, input) === false);

/** What a field gives for an absent key. It may differ from one call to the next. */
export function defaultOf(field: Field): unknown {
  const absent = attempt(() => ({ value: validate(field.validator, undefined) }));
  if (absent && !isMadeOfNothing(field, absent.value)) return absent.value ?? undefined;
  return (
    field.declaredDefault?.() ?? field.fallback?.value() ?? (isFlag(field) ? false : undefined)
  );
}
