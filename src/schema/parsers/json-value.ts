// Some routers write an app's values into links as JSON, without asking our parsers.
import { sameList, type Texts } from '../../query/query.js';
import { attempt } from '../../runtime/callbacks.js';
import { isObject, sameData } from '../data/compare.js';
import { readTexts } from '../reading/read-key.js';
import type { AnyParser } from '../types.js';
import { parseValues, tryToSerialize } from './run-parser.js';

/** What the `parse` of one of our lists carries, so that a list in JSON can be put in its form. */
export interface ListParts {
  item: AnyParser;
  /** The list's texts, from the text of each item. */
  join(items: string[]): string[];
}

/** What JSON makes of a Date. */
export const INSTANT = /^[+-]?\d{4,6}-\d\d-\d\dT[\d:.]{12}Z$/;

const toText = (json: unknown): string => (typeof json === 'string' ? json : JSON.stringify(json));

const withDates = (json: unknown): unknown =>
  JSON.parse(JSON.stringify(json), (_, part: unknown) =>
    typeof part === 'string' && INSTANT.test(part) ? new Date(part) : part,
  );

export const accepts = (parser: AnyParser, texts: Texts): boolean =>
  !readTexts(parser, texts).refusal;

/** The parser's texts for a value of its own that has this very JSON. */
export function exactTexts(parser: AnyParser, json: unknown): Texts | undefined {
  for (const value of [json, withDates(json)]) {
    const texts = tryToSerialize(parser, value);
    const back = texts && parseValues(parser, texts);
    const backAsJson = attempt(() => JSON.parse(JSON.stringify(back!.value)) as unknown);
    if (back && !back.problem && sameData(backAsJson, json)) return texts;
  }
}

/** The texts for an object that the parser tidies, as a parser of days drops a Date's time. */
function tidiedTexts(parser: AnyParser, json: unknown, text: string): Texts | undefined {
  const value = withDates(json);
  const texts =
    isObject(value) && !accepts(parser, [text]) ? tryToSerialize(parser, value) : undefined;
  return texts && isObject(parseValues(parser, texts).value) ? texts : undefined;
}

function isOwnText(parser: AnyParser, text: string): boolean {
  const { value, problem } = parseValues(parser, [text]);
  return !problem && sameList(tryToSerialize(parser, value) ?? [], [text]);
}

/** The texts that our setter would have written for a value that came as JSON. */
export function textsOfJson(parser: AnyParser, json: unknown): Texts {
  const text = toText(json);
  if (parser.readsJson && isObject(json)) return [text];
  if (Array.isArray(json)) {
    const { item, join } = parser.parse as Partial<ListParts>;
    if (item) return join!(json.map((part) => textsOfJson(item, part)[0]!));
    if (parser.type === 'multi') return exactTexts(parser, json) ?? json.map(toText);
  }
  // A router makes a number of our own text too, so `5` is the fifth page for `parseAsIndex`.
  if (typeof json === 'number' && accepts(parser, [text])) return [text];
  if (typeof json !== 'string' && isOwnText(parser, text)) return [text];
  return exactTexts(parser, json) ?? tidiedTexts(parser, json, text) ?? [text];
}
