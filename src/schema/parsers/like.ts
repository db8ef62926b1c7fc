import { attempt } from '../../runtime/callbacks.js';
import { refuse } from './run-parser.js';
import { isPlainObject, readJson, writeJson } from '../data/json.js';
import { own } from '../keys/url-keys.js';
import type { AnyParser } from '../types.js';
import { parseAsBoolean } from './choices.js';
import { parseAsIsoDateTime } from './dates.js';
import { parseAsFloat } from './numbers.js';
import { parseAsString } from './string.js';
import { checkedParser } from './validated.js';

// In JSON, a date is `{"$date":"…"}`. A user's own `$date` key gains a `$`, and so on.
function toJson(value: unknown): unknown {
  if (value instanceof Date) return { $date: parseAsIsoDateTime.serialize(value) };
  if (Array.isArray(value)) {
    return Array.from(value, (item) =>
      item === undefined ? refuse('a list cannot hold undefined') : toJson(item),
    );
  }
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key.replace(/^\$+date$/, '$$$&'), toJson(item)]),
  );
}

function fromJson(json: unknown): unknown {
  if (Array.isArray(json)) return json.map(fromJson);
  if (!isPlainObject(json)) return json;
  if ('$date' in json) {
    return parseAsIsoDateTime.parse(String(json.$date)) ?? refuse('holds an invalid date');
  }
  return Object.fromEntries(
    Object.entries(json).map(([key, item]) => [key.replace(/^\$(\$+date)$/, '$1'), fromJson(item)]),
  );
}

function kindOf(value: unknown): string {
  if (value == null) return 'nothing';
  if (value instanceof Date) return 'a date';
  if (Array.isArray(value)) return 'a list';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

/** Why a value lacks the shape of an example, if it does. What the example leaves open is free. */
function misfit(value: unknown, example: unknown, path = ''): string | undefined {
  if (example == null) return;
  if (kindOf(value) !== kindOf(example)) {
    return `${path && `${path.slice(1)}: `}expected ${kindOf(example)}, not ${kindOf(value)}`;
  }
  if (Array.isArray(example)) {
    return (value as unknown[])
      .map((item, index) => example.map((like) => misfit(item, like, `${path}.${index}`)))
      .find((causes) => causes.every(Boolean))?.[0];
  }
  if (!isPlainObject(example)) return;
  return Object.entries(example)
    .map(([key, like]) => misfit(own(value as typeof example, key), like, `${path}.${key}`))
    .find(Boolean);
}

const shapedLike = (example: object): AnyParser =>
  checkedParser(
    (text) => {
      const value = fromJson(readJson(text));
      const cause = misfit(value, example);
      return cause ? refuse(cause) : value;
    },
    (value) => writeJson(toJson(value)),
  );

const readAnything = (text: string): unknown => attempt(() => fromJson(readJson(text))) ?? text;

/** JSON, except that text is only quoted where it would read as something else. */
export const parseAsAnything = /* @__PURE__ */ checkedParser<unknown>(readAnything, (value) =>
  typeof value === 'string' && readAnything(value) === value ? value : writeJson(toJson(value)),
);

function parserFor(example: unknown): AnyParser {
  if (example == null) return parseAsAnything;
  if (typeof example === 'string') return parseAsString;
  if (typeof example === 'number') return parseAsFloat;
  if (typeof example === 'boolean') return parseAsBoolean;
  return example instanceof Date ? parseAsIsoDateTime : shapedLike(example);
}

/** A parser for values of the same type as an example, which is also its default. */
export function parserLike(example: unknown): AnyParser {
  const parser = parserFor(example);
  function serialize(value: unknown): unknown {
    const cause = misfit(value, example);
    return cause ? refuse(cause) : parser.serialize!(value);
  }
  return { ...parser, serialize, defaultValue: example } as AnyParser;
}
