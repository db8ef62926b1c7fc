// From a link's text to the values that a validator may have meant by it.
import type { Texts } from '../../query/query.js';
import { attempt } from '../../runtime/callbacks.js';
import { explained, runParse, type Parsed } from '../parsers/run-parser.js';
import { sameData } from '../data/compare.js';
import { readJson } from '../data/json.js';
import { parseAsBoolean, parseAsNumberLiteral, parseAsStringLiteral } from '../parsers/choices.js';
import { parseAsIsoDateTime } from '../parsers/dates.js';
import { isCompactDay } from '../parsers/day-spellings.js';
import { parseAsArrayOf } from '../parsers/lists.js';
import { parseAsFloat, parseAsInteger } from '../parsers/numbers.js';
import { forgiving, repair } from '../parsers/repair.js';
import { outputFor } from '../parsers/standard-schema.js';
import { fits, isContainer, takes, type Input, type ListInput } from './input.js';
import { mayHoldAny, revive } from './revive.js';

const parseBigint = /* @__PURE__ */ forgiving((text, reject) =>
  /^[+-]?\d+$/.test(text.trim()) ? BigInt(text) : reject('not an integer'),
);

function fromJson(inputs: Input[], text: string): Parsed {
  const read = (text: string): Parsed => runParse((json) => revive(inputs, readJson(json)), text);
  const exact = read(text);
  const repaired = exact.problem && read(repair(text));
  return repaired && !repaired.problem ? repaired : exact;
}

/** A list is JSON, as we write it, or else has commas or a repeated key, as people write it. */
function fromList(list: ListInput, texts: Texts): Parsed {
  const joined = texts.filter(Boolean).join(',');
  const json = fromJson([list], joined);
  const isOneText = texts.filter(Boolean).length < 2;
  if (isOneText && (Array.isArray(json.value) || /^\[["[{]/.test(joined))) return json;

  const items = list.child('0');
  if (items.some(isContainer)) return fromJson([list], `[${joined}]`);
  const strict = list.strictItem?.();
  const parse = explained((item: string, reject) => {
    const { value, problem } = candidatesFor(items, [item])[0]!;
    if (!problem) return value;
    reject(problem.cause);
    // A bad item is left out, unless the validator will put its fallback in that place.
    return item && strict && outputFor(strict, item) === undefined ? item : null;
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
function fromTexts(input: Input, texts: Texts): Parsed {
  const first = texts[0]!;
  switch (input.kind) {
    case 'list':
      return fromList(input, texts);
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

/** Where several types are possible: the text itself, what it spells exactly, and then the rest. */
function guesses(inputs: Input[], text: string): unknown[] {
  const date = isCompactDay(repair(text).trim()) ? null : parseAsIsoDateTime.parse(text);
  const value = date ?? fromJson(inputs, text).value;
  // `preprocess` would take a list's JSON for one item, or split it at its commas.
  const isStructure = inputs.some(isContainer) && !takes(inputs, 'string') && /^[[{]/.test(text);
  const values = isStructure ? [value, text] : [text, value];
  return values.filter((guess) => guess !== null && fits(inputs, guess));
}

/** Whether a text is the JSON of an object or a list, with nothing to revive. */
function isPlainJson(text: string): boolean {
  const json = attempt(() => /^[[{]/.test(text) && readJson(text));
  return !!json && !mayHoldAny(json);
}

const takesAnyJson = (inputs: Input[]): boolean =>
  takes(inputs, 'string') && takes(inputs, 'list') && takes(inputs, 'object');

const isFirstOfItsValue = ({ value }: Parsed, at: number, all: Parsed[]): boolean =>
  all.findIndex((other) => sameData(other.value, value)) === at;

/**
 * What to give a validator for a key's texts, the likeliest first. There is always one, though it
 * may be only a problem. A repeated key is a list.
 */
export function candidatesFor(inputs: Input[], texts: Texts): Parsed[] {
  if (inputs.length === 1 && !takes(inputs, 'unknown')) return [fromTexts(inputs[0]!, texts)];
  // Where one text is a string and a repeated key a list, an object comes after an empty value.
  if (texts.length === 2 && !texts[0] && texts[1]!.startsWith('{') && takesAnyJson(inputs)) {
    return [fromJson(inputs, texts[1]!)];
  }
  const isRepeated = texts.length > 1;
  // Then `guesses` has the one value that each object of a union would read.
  const isAlike = takes(inputs, 'object') && isPlainJson(texts[0]!);
  // `20250717` is a day only if it is nothing else.
  const rank = ({ kind }: Input): number => +(kind === 'date' && isCompactDay(texts[0]!));
  const readings = inputs
    .filter(({ kind }) => (isRepeated ? kind === 'list' : kind !== 'unknown'))
    .filter((input) => !isAlike || input.kind !== 'object')
    .sort((a, b) => rank(a) - rank(b))
    .map((input) => fromTexts(input, texts));
  const candidates = [
    ...(isRepeated ? [] : guesses(inputs, texts[0]!)).map((value) => ({ value })),
    ...readings.filter(({ value }) => value !== null),
  ].filter(isFirstOfItsValue);
  if (candidates.length) return candidates;
  const cause = [...new Set(readings.map(({ problem }) => problem?.cause))].join('; ');
  return [
    { value: null, problem: { text: texts.join(), cause: cause || 'refused by its schema' } },
  ];
}
