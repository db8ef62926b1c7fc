import { refuse } from '../codec.js';
import { isObject } from '../content.js';
import type { StandardSchema } from '../standard-schema.js';
import type { AnyParser, ParserMap } from '../types.js';
import { libraryOf } from './library.js';
import { parseAsSchema } from './parser.js';

const isValidator = (value: unknown): value is StandardSchema =>
  isObject(value) && '~standard' in value;

function parserFor(name: string, given: unknown): AnyParser {
  // Validators have a `parse` too, so they come first.
  if (isValidator(given)) return parseAsSchema(given);
  if (typeof (given as AnyParser | undefined)?.parse === 'function') return given as AnyParser;
  return refuse(
    `[tracked-params] defineSchema cannot take "${name}". Give it a parser, such as ` +
      'parseAsInteger or parseAsArrayOf(parseAsString), or a validator, such as z.number()',
  );
}

function fieldsOf(definition: unknown): object {
  const fields = isValidator(definition) ? libraryOf(definition).fieldsOf(definition) : definition;
  if (isObject(fields)) return fields;
  return refuse(
    '[tracked-params] defineSchema takes a Zod or Valibot object, an ArkType object, or a parser ' +
      'or a validator for each key. Move a transform or a default of the whole object to its fields',
  );
}

/** A parser for each field, so that one bad key spoils no other. */
export const parsersOf = (definition: unknown): ParserMap =>
  Object.fromEntries(
    Object.entries(fieldsOf(definition)).map(([name, given]) => [name, parserFor(name, given)]),
  );
