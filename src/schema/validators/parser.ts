import type { Texts } from '../../query/query.js';
import { explained, parseValues, withRepeats, type Reject } from '../parsers/run-parser.js';
import { withKeptDefault } from '../parsers/changing-default.js';
import { createParser, withDefault } from '../parsers/create-parser.js';
import { ownValue } from '../reading/copy-for-reader.js';
import { EMPTY } from '../parsers/escaping.js';
import { nullable } from '../parsers/nullable.js';
import { readTexts } from '../reading/read-key.js';
import { outputFor } from '../parsers/standard-schema.js';
import type { AnyParser } from '../types.js';
import { defaultOf, type Field } from './field.js';
import { isContainer, takes } from './input.js';
import { readField } from './read.js';
import { sameFor, writeField } from './write.js';

function parserFor(field: Field): AnyParser {
  function read(texts: Texts, reject: Reject): unknown {
    const { value, problem } = readField(field, texts);
    if (problem) reject(problem.cause, problem.text);
    return value;
  }
  const parse = explained((text: string, reject) => read([text], reject));
  return createParser({
    parse: takes(field.inputs, 'list') ? withRepeats(parse, read) : parse,
    serialize: (value) => writeField(field, value) as string,
    eq: (a, b) => sameFor(field, a, b),
  });
}

/** Where `null` is a value and the default is another, `null` needs a text that no value has. */
function withNull(field: Field, parser: AnyParser): AnyParser {
  if (parser.defaultValue === undefined || outputFor(field.validator, null) !== null) return parser;
  const { value, problem } = readField(field, ['null']);
  return nullable(parser, problem || value === null ? 'null' : EMPTY);
}

/** A parser that writes a key's present texts again for the value that they already stand for. */
function keepingTexts(parser: AnyParser, texts: Texts): AnyParser {
  const { value: present, problem } = parseValues(parser, texts);
  if (present === null || problem || texts[0] === parser.nullToken) return parser;
  const serialize = (value: unknown): unknown =>
    parser.eq!(value, present) ? texts : parser.serialize!(value);
  return { ...parser, serialize } as AnyParser;
}

/** The methods that let a default change over time, as `() => today()` does. */
function methodsFor(field: Field, hasDefault: boolean): Partial<AnyParser> & ThisType<AnyParser> {
  const kept = new WeakMap<object, unknown>();

  function defaultFor(owner: object | undefined): unknown {
    if (!owner) return defaultOf(field);
    if (!kept.has(owner)) kept.set(owner, defaultOf(field));
    return kept.get(owner);
  }

  function forUse(this: AnyParser, owner?: object, texts?: Texts): AnyParser {
    const getDefault = texts && (() => defaultOf(field));
    const parser = hasDefault ? withKeptDefault(this, defaultFor(owner), getDefault) : this;
    return texts?.length ? keepingTexts(parser, texts) : parser;
  }

  const builder = {
    withDefault(this: AnyParser, defaultValue: unknown) {
      return withDefault.call({ ...this, ...methodsFor(field, false) } as AnyParser, defaultValue);
    },
    parseServerSide(this: AnyParser, value: string | string[] = []) {
      const parser = forUse.call(this);
      return ownValue(parser, readTexts(parser, [value].flat()));
    },
  };
  return { forUse, ...builder };
}

export function parserOfField(field: Field): AnyParser {
  const defaultValue = defaultOf(field);
  const hasDefault = defaultValue !== undefined;
  const readsJson = field.inputs.some(isContainer) || takes(field.inputs, 'unknown');
  const parser = { ...parserFor(field), ...methodsFor(field, hasDefault), readsJson } as AnyParser;
  return withNull(field, hasDefault ? { ...parser, defaultValue } : parser);
}
