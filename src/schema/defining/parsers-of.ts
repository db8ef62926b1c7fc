// From what an app gives to parsers. What can never work is refused here, with its cause and cure.
import { diagnose } from '../../diagnostics/stream.js';
import { isObject } from '../data/compare.js';
import { refuse } from '../parsers/run-parser.js';
import { type StandardSchema } from '../parsers/standard-schema.js';
import type { AnyParser, ParserMap, SingleParserBuilder } from '../types.js';
import { describe, fieldOf } from '../validators/field.js';
import { takes, type Description } from '../validators/input.js';
import { parserOfField } from '../validators/parser.js';
import type { FieldParser } from '../validators/types.js';

const OBSTACLES = {
  async:
    'It is asynchronous, as all of Yup is, and a link is read at once. ' +
    'Use a synchronous validator of Zod, Valibot or ArkType',
  collection: 'A link cannot hold a Set or a Map. Use an array',
  union:
    'A union or an intersection has no single list of keys. ' +
    'Use one object, in which the keys that differ are optional',
  transform:
    'Each key is read by itself, so a transform or a default of the whole object cannot run. ' +
    'Move it to its fields',
  old: 'Its library is too old to be a Standard Schema. Use Zod 3.24 or Valibot 1.0, or later',
};

const cannotTake = (subject: string, cause: string): never =>
  refuse(`[tracked-params] Cannot use ${subject}. ${cause}`);

const isValidator = (value: unknown): value is StandardSchema =>
  isObject(value) && '~standard' in value;

const isOldValidator = (value: unknown): boolean =>
  ['safeParse', '_run', 'validateSync'].some(
    (method) => typeof (value as Record<string, unknown> | undefined)?.[method] === 'function',
  );

function parserOfValidator(subject: string, validator: StandardSchema): AnyParser {
  if (!isValidator(validator)) {
    cannotTake(subject, isOldValidator(validator) ? OBSTACLES.old : 'It is no Standard Schema');
  }
  const field = fieldOf(validator);
  const { obstacle } = field;
  if (obstacle === 'async' || obstacle === 'collection') cannotTake(subject, OBSTACLES[obstacle]);
  return parserOfField(field);
}

function parserFor(name: string, given: unknown): AnyParser {
  const subject = `the field "${name}"`;
  // Validators have a `parse` too, so they come first.
  if (isValidator(given) || isOldValidator(given)) {
    return parserOfValidator(subject, given as StandardSchema);
  }
  if (typeof (given as AnyParser | undefined)?.parse === 'function') return given as AnyParser;
  return cannotTake(
    subject,
    'Give it a parser, such as parseAsInteger or parseAsArrayOf(parseAsString), or a validator, ' +
      'such as z.number()',
  );
}

function causeOfNoFields({ inputs, obstacle }: Description): string {
  if (obstacle === 'async' || obstacle === 'union') return OBSTACLES[obstacle];
  return takes(inputs, 'object') ? `${NO_OBJECT}. ${OBSTACLES.transform}` : NO_OBJECT;
}

const NO_OBJECT =
  'defineSchema takes a Zod or Valibot object, an ArkType object, or a parser or a validator for each key';

function fieldsOf(definition: unknown): object {
  const subject = 'this schema';
  if (!isValidator(definition)) {
    if (isOldValidator(definition)) cannotTake(subject, OBSTACLES.old);
    return isObject(definition) ? definition : cannotTake(subject, NO_OBJECT);
  }
  const description = describe(definition);
  const { fields, obstacle } = description;
  // Yup's `shape` is a method.
  if (typeof fields !== 'object') return cannotTake(subject, causeOfNoFields(description));
  if (import.meta.env.DEV && obstacle === 'transform') {
    // Only a warning, as each field still works.
    const message = `Part of the schema of ${Object.keys(fields).join(', ')} has no effect. ${OBSTACLES.transform}.`;
    diagnose('advice', { symptom: 'a-validator-is-refused', message, id: message });
  }
  return fields;
}

/** A parser for each field, so that one bad key spoils no other. */
export const parsersOf = (definition: unknown): ParserMap =>
  Object.fromEntries(
    Object.entries(fieldsOf(definition)).map(([name, given]) => [name, parserFor(name, given)]),
  );

/**
 * One key, described by a validator of Zod, Valibot, ArkType or another synchronous Standard Schema
 * library. A value reads back as it was set, or is refused. The validator's default is the key's.
 *
 * @example
 * useQueryState('age', parseAsSchema(z.number().int().min(0)));
 */
export function parseAsSchema<Validator extends StandardSchema<unknown, unknown>>(
  validator: Validator,
): FieldParser<Validator>;
export function parseAsSchema<T>(validator: StandardSchema<unknown, T>): SingleParserBuilder<T>;
export function parseAsSchema(validator: StandardSchema): AnyParser {
  return parserOfValidator('this validator', validator);
}
