import { decodePart } from '../../query/encoding.js';
import { cached } from '../../runtime/cached.js';
import { attempt } from '../../runtime/callbacks.js';
import { asOneList } from '../data/current-list.js';
import { readJson } from '../data/json.js';
import {
  explained,
  refuse,
  runParse,
  sameValue,
  serializeValue,
  withRepeats,
  type Reject,
} from './run-parser.js';
import { createMultiParser, createParser } from './create-parser.js';
import type { MultiParserBuilder, SingleParser, SingleParserBuilder } from '../types.js';
import { EMPTY, escaperFor, protectEmpty, restoreEmpty } from './escaping.js';
import { textsOfJson, type ListParts } from './json-value.js';

/** Keeps the good items, and reports the first bad one. */
function readItems<T>(item: SingleParser<T>, texts: string[], reject: Reject): T[] {
  const items: T[] = [];
  const results = asOneList(() => texts.map((text) => runParse(item.parse, text)));
  results.forEach(({ value, problem }, index) => {
    // Nothing is lost with an empty item, as after the last comma of `1,2,`.
    if (problem && texts[index]) reject(`item ${index + 1}: ${problem.cause}`, problem.text);
    if (value !== null) items.push(value);
  });
  return items;
}

/** The items of text such as `[1,2]`, which routers write. Text that is valid as it is stays ours. */
function itemsInJson<T>(item: SingleParser<T>, text: string, own: string[]): string[] {
  const isOwn =
    text[0] !== '[' || asOneList(() => own.every((part) => !runParse(item.parse, part).problem));
  const read = (): string[] => (readJson(text) as unknown[]).map((it) => textsOfJson(item, it)[0]!);
  return isOwn ? own : (attempt(read) ?? own);
}

const withParts = <Parse extends object>(parse: Parse, parts: ListParts): Parse =>
  Object.assign(parse, parts);

function writeItem<T>(item: SingleParser<T>, value: T, index: number): string {
  if (value == null) refuse(`item ${index + 1} is ${String(value)}`);
  const [text, ...others] = serializeValue(item, value);
  return others.length ? refuse(`item ${index + 1} would need a repeated key`) : text!;
}

const writeItems = <T>(item: SingleParser<T>, items: T[]): string[] =>
  Array.isArray(items)
    ? Array.from(items, (value, index) => writeItem(item, value, index))
    : refuse('not an array');

const sameItems =
  <T>(item: SingleParser<T>) =>
  (a: T[], b: T[]): boolean =>
    a.length === b.length && a.every((value, index) => sameValue(item, value, b[index]));

const listsOf = /* @__PURE__ */ cached<object, Map<string, object>>(() => new Map());

/**
 * A list in one value, which also reads a repeated key. A bad item is left out, and reported.
 *
 * @example
 * useQueryState('ids', parseAsArrayOf(parseAsInteger).withDefault([])); // ?ids=1,2,3
 */
export function parseAsArrayOf<T>(
  item: SingleParser<T>,
  separator = ',',
): SingleParserBuilder<T[]> {
  // An inline schema asks again on each render. With the same `parse`, no text is parsed again.
  const known = listsOf(item);
  if (!known.has(separator)) known.set(separator, createList(item, separator));
  return { ...known.get(separator) } as SingleParserBuilder<T[]>;
}

function createList<T>(item: SingleParser<T>, separator: string): SingleParserBuilder<T[]> {
  if (!separator || separator.includes('%')) {
    refuse(`[tracked-params] A list cannot be separated by "${separator}"`);
  }
  const { escape, unescape } = escaperFor(separator);
  const split = (text: string): string[] => restoreEmpty(text).split(separator).map(unescape);
  const isValid = (text: string): boolean => !runParse(item.parse, text).problem;

  /** A link that was encoded twice has escapes for all its separators, and so seems one bad item. */
  function partsOf(text: string): string[] {
    const parts = split(text);
    const decoded = parts.length === 1 ? split(decodePart(text)) : [];
    return decoded.length > 1 && !isValid(parts[0]!) && decoded.every(isValid) ? decoded : parts;
  }

  const read = (text: string, reject: Reject): T[] =>
    text ? readItems(item, itemsInJson(item, text, partsOf(text)), reject) : [];

  function join(items: string[]): string[] {
    const parts = items.map(escape);
    if (parts.some((part) => part.includes(separator))) {
      refuse(`the separator "${separator}" cannot be escaped in these items`);
    }
    return [parts.length ? protectEmpty(parts.join(separator)) || EMPTY : ''];
  }

  return createParser({
    parse: withRepeats(withParts(explained(read), { item, join }), (texts, reject) =>
      read(texts.filter(Boolean).join(separator), reject),
    ),
    serialize: (items) => join(writeItems(item, items))[0]!,
    eq: sameItems(item),
  });
}

/**
 * A list as a repeated key, empty by default. A bad item is left out, and reported.
 *
 * @example
 * useQueryState('id', parseAsNativeArrayOf(parseAsInteger)); // ?id=1&id=2
 */
export function parseAsNativeArrayOf<T>(
  item: SingleParser<T>,
): MultiParserBuilder<T[]> & { readonly defaultValue: T[] } {
  // An empty list is written `key=`, unless that would be a list of one empty item.
  const emptyList = (): string => (runParse(item.parse, '').problem ? '' : EMPTY);
  const isEmptyList = (text: string): boolean => text === EMPTY || (!text && !emptyList());
  const join = (items: string[]): string[] =>
    items.length ? items.map(protectEmpty) : [emptyList()];

  function read(texts: readonly string[], reject: Reject): T[] {
    const own = texts.map(restoreEmpty);
    if (texts.length !== 1) return readItems(item, own, reject);
    return isEmptyList(texts[0]!) ? [] : readItems(item, itemsInJson(item, texts[0]!, own), reject);
  }

  return createMultiParser<T[]>({
    parse: withParts(explained(read), { item, join }),
    serialize: (items) => join(items.length ? writeItems(item, items) : []),
    eq: sameItems(item),
  }).withDefault([]);
}
