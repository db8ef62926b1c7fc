// From a link's text to the values that a validator may have meant by it.
import { explained, messageOf, runParse, type Parsed } from '../codec.js';
import { isPlainObject, readJson } from '../json.js';
import { parseAsBoolean, parseAsNumberLiteral, parseAsStringLiteral } from '../parsers/choices.js';
import { parseAsIsoDateTime, readInstant } from '../parsers/dates.js';
import { parseAsArrayOf } from '../parsers/lists.js';
import { parseAsFloat, parseAsInteger } from '../parsers/numbers.js';
import { forgiving, repair } from '../parsers/repair.js';
import { isContainer, type Input } from './input.js';

/** Joins the values of a repeated key. No URL can hold half of a surrogate pair. */
export const REPEAT = '\ud800';

const parseBigint = /* @__PURE__ */ forgiving((text, reject) =>
  /^[+-]?\d+$/.test(text.trim()) ? BigInt(text) : reject('not an integer'),
);

const has = (inputs: Input[], ...kinds: Input['kind'][]): boolean =>
  inputs.some(({ kind }) => kinds.includes(kind));

/** Whether a value is of one of these types, as far as its outside shows. */
export const fits = (inputs: Input[], value: unknown): boolean =>
  inputs.some((input) => {
    if (input.kind === 'choice') return input.choices.includes(value);
    if (input.kind === 'date') return value instanceof Date;
    if (input.kind === 'list') return Array.isArray(value);
    return ['unknown', typeof value].includes(input.kind === 'integer' ? 'number' : input.kind);
  });

/** Brings back the dates and bigints that JSON holds as text. */
function revive(inputs: Input[], json: unknown): unknown {
  if (typeof json === 'string') {
    const known = inputs.filter(({ kind }) => kind !== 'unknown');
    if (fits(known, json)) return json;
    const date = has(known, 'date') ? readInstant(json, () => null) : null;
    return date ?? (has(known, 'bigint') && /^-?\d+$/.test(json) ? BigInt(json) : json);
  }
  if (!Array.isArray(json) && !isPlainObject(json)) return json;

  const entries = Object.entries(json);
  // In a union of objects, a literal such as `type: 'range'` tells which one this is.
  const isRuledOut = (types: Input[], item: unknown): boolean =>
    item !== null && types.length === 1 && has(types, 'choice') && !fits(types, item);
  const containers = inputs
    .filter(isContainer)
    .filter((input) => !entries.some(([key, item]) => isRuledOut(input.child(key), item)));
  const revived = entries.map(([key, item]): [string, unknown] => {
    const types = containers.flatMap((input) => input.child(key));
    return [key, revive(types, item)];
  });
  return Array.isArray(json) ? revived.map(([, item]) => item) : Object.fromEntries(revived);
}

function fromJson(inputs: Input[], text: string): Parsed {
  const read = (text: string): Parsed => runParse((json) => revive(inputs, readJson(json)), text);
  const exact = read(text);
  const repaired = exact.problem && read(repair(text));
  return repaired && !repaired.problem ? repaired : exact;
}

/** A list is JSON, as we write it, or else has commas or a repeated key, as people write it. */
function fromList(list: Input & { child(key: string): Input[] }, text: string): Parsed {
  const json = fromJson([list], text);
  if (Array.isArray(json.value) || /^\[["[{]/.test(text)) return json;

  const items = list.child('0');
  const joined = text.split(REPEAT).join(',');
  if (items.some(isContainer)) return fromJson([list], `[${joined}]`);
  const parse = explained((item: string, reject) => {
    const { value, problem } = candidatesFor(items, item)[0]!;
    return problem ? reject(problem.cause) : value;
  });
  return runParse(parseAsArrayOf({ parse }).parse, joined);
}

function fromChoices(choices: unknown[], text: string): Parsed {
  const words = choices.filter((choice) => typeof choice === 'string');
  const numbers = choices.filter((choice) => typeof choice === 'number');
  const value =
    parseAsStringLiteral(words).parse(text) ?? parseAsNumberLiteral(numbers).parse(text);
  const cause = `not one of ${choices.join(', ')}`;
  return value === null ? { value, problem: { text, cause } } : { value };
}

/** Reads text as the built-in parser of that type does. */
function fromText(input: Input, text: string): Parsed {
  if (input.kind === 'list') return fromList(input, text);
  const first = text.split(REPEAT, 1)[0]!;
  switch (input.kind) {
    case 'string':
    case 'unknown':
      return { value: first };
    case 'number':
      return runParse(parseAsFloat.parse, first);
    case 'integer':
      // Some validators take an integer past the safe ones, and it is then written as `1e+21`.
      return /e\+/.test(first) && String(+first) === first
        ? { value: +first }
        : runParse(parseAsInteger.parse, first);
    case 'bigint':
      return runParse(parseBigint, first);
    case 'boolean':
      return runParse(parseAsBoolean.parse, first);
    case 'date':
      return runParse(parseAsIsoDateTime.parse, first);
    case 'choice':
      return fromChoices(input.choices, first);
    case 'object':
      return fromJson([input], first);
  }
}

/** The date or JSON value that text spells, whatever is wanted. */
function spelled(inputs: Input[], text: string): unknown {
  const date = parseAsIsoDateTime.parse(text);
  return date ?? fromJson(inputs, text).value;
}

/** Where several types are possible: the text itself, what it spells exactly, and then the rest. */
function guesses(inputs: Input[], text: string): unknown[] {
  if (text.includes(REPEAT)) return [];
  const value = spelled(inputs, text);
  // `preprocess` would take a list's JSON for one item, or split it at its commas.
  const isStructure = inputs.some(isContainer) && !has(inputs, 'string') && /^[[{]/.test(text);
  const values = isStructure ? [value, text] : [text, value];
  return values.filter((guess) => guess !== null && fits(inputs, guess));
}

/**
 * What to give a validator for a text, the likeliest first. There is always one, though it may be
 * only a problem.
 */
export function candidatesFor(inputs: Input[], text: string): Parsed[] {
  if (inputs.length === 1 && !has(inputs, 'unknown')) return [fromText(inputs[0]!, text)];
  const isRepeated = text.includes(REPEAT);
  const possible = inputs.filter(({ kind }) => (isRepeated ? kind === 'list' : kind !== 'unknown'));
  const readings = possible.map((input) => fromText(input, text));
  const candidates = [
    ...guesses(inputs, text).map((value) => ({ value })),
    ...readings.filter(({ value }) => value !== null),
  ];
  if (candidates.length) return candidates;
  const cause = describeAll(readings.map(({ problem }) => problem?.cause));
  return [{ value: null, problem: { text, cause: cause || 'refused by its schema' } }];
}

export const describeAll = (causes: unknown[]): string =>
  [...new Set(causes.map(messageOf))].join('; ');
